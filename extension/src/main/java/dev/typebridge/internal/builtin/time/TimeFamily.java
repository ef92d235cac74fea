package dev.typebridge.internal.builtin.time;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FormatFactory;
import dev.typebridge.internal.text.ScalarReader;
import java.lang.annotation.Annotation;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Dates, times, zones and amounts of time: from and to text, and to each other. */
public final class TimeFamily {

    private static final Map<Class<?>, Converter<String, ?>> ISO = Map.ofEntries(
            Map.entry(LocalDate.class, LocalDate::parse),
            Map.entry(LocalTime.class, LocalTime::parse),
            Map.entry(LocalDateTime.class, LocalDateTime::parse),
            Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
            Map.entry(OffsetTime.class, OffsetTime::parse),
            Map.entry(ZonedDateTime.class, ZonedDateTime::parse),
            Map.entry(Instant.class, Instant::parse),
            Map.entry(Year.class, Year::parse),
            Map.entry(YearMonth.class, YearMonth::parse),
            Map.entry(MonthDay.class, MonthDay::parse),
            Map.entry(Duration.class, Duration::parse),
            Map.entry(Period.class, Period::parse),
            Map.entry(ZoneId.class, ZoneId::of),
            Map.entry(ZoneOffset.class, ZoneOffset::of));

    private static final Map<Class<?>, TemporalQuery<?>> QUERIES = Map.of(
            LocalDate.class, LocalDate::from,
            LocalTime.class, LocalTime::from,
            LocalDateTime.class, LocalDateTime::from,
            OffsetDateTime.class, OffsetDateTime::from,
            YearMonth.class, YearMonth::from);

    private TimeFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of(new Patterns(settings));
    }

    /** Reports a bad {@code format.*} pattern, and goes on without it. */
    public static List<ConverterFactory> converters(Settings settings, Problems problems) {
        return List.of((source, target, context) -> {
            Converter<String, ?> parser = ISO.get(target.rawType());
            if (source.rawType() == String.class && parser != null) {
                return new ScalarReader<>(settings.limits(), Commas.SEPARATE, parser);
            }
            return target.rawType() == String.class && ISO.containsKey(source.rawType()) ? Object::toString : null;
        });
    }

    private record Patterns(Settings settings) implements FormatFactory {

        @Override
        public Class<? extends Annotation> annotation() {
            return DateTimeFormat.class;
        }

        @Override
        public String supportedTypes() {
            return "dates and times";
        }

        @Override
        public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
            boolean reads = source.rawType() == String.class;
            TypeRef<?> declared = reads ? target : source;
            DateTimeFormat format = declared.annotation(DateTimeFormat.class).orElse(null);
            TemporalQuery<?> query = QUERIES.get(declared.rawType());
            if (format == null
                    || query == null
                    || format.pattern().length == 0
                    || !(reads || target.rawType() == String.class)) {
                return null;
            }
            String pattern = format.pattern()[0];
            if (pattern.contains("Y") && !pattern.contains("w")) {
                throw new DeclarationException("Y is the year of a week. Write " + pattern.replace('Y', 'y') + ".");
            }
            DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern.replace('y', 'u'), context.locale())
                    .withResolverStyle(ResolverStyle.STRICT);
            return reads
                    ? new ScalarReader<Object>(settings.limits(), Commas.SEPARATE, text -> formatter.parse(text, query))
                    : (Converter<TemporalAccessor, String>) formatter::format;
        }
    }
}
