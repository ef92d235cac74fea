package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.pattern.CompiledPattern;
import dev.typebridge.internal.builtin.time.pattern.Coverage;
import dev.typebridge.internal.builtin.time.pattern.DatePattern;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.ScalarReader;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.Context;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates and times from and to text where there is no format annotation, under the {@code format.*} settings. */
public final class DefaultForms implements ConverterFactory {

    private static final List<String> ISO_SAMPLES = List.of("2024-03-09", "2024-03-09T10:20", "2024-03-09T10:20:30");

    private final Settings settings;
    private final Optional<DatePattern> date;
    private final Optional<DatePattern> time;
    private final Optional<DatePattern> dateTime;

    /** Reports a bad pattern, and goes on without it. */
    public DefaultForms(Settings settings, Problems problems) {
        this.settings = settings;
        this.date = settings.dateFormat().flatMap(source -> check("date", source, TemporalKind.LOCAL_DATE, problems));
        this.time = settings.timeFormat().flatMap(source -> check("time", source, TemporalKind.LOCAL_TIME, problems));
        this.dateTime = settings.dateTimeFormat()
                .flatMap(source -> check("date-time", source, TemporalKind.OFFSET_DATE_TIME, problems));
    }

    private static Optional<DatePattern> check(String name, String source, TemporalKind usual, Problems problems) {
        // Spring Boot's word for the default.
        if (source.equalsIgnoreCase("iso")) {
            return Optional.empty();
        }
        try {
            DatePattern pattern = DatePattern.of(source);
            Coverage coverage = pattern.coverage();
            TemporalKind kind =
                    usual == TemporalKind.LOCAL_TIME && coverage.possible().contains(DateTimePart.ZONE)
                            ? TemporalKind.OFFSET_TIME
                            : usual;
            coverage.misfit(kind, true, Coverage.Use.READ)
                    .or(() -> clash(pattern, kind))
                    .ifPresent(problem -> {
                        throw new DeclarationException("The pattern \"" + source + "\" " + problem);
                    });
            return Optional.of(pattern);
        } catch (DeclarationException e) {
            problems.add("The setting " + Settings.PREFIX + "format." + name, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** ISO text is always read as well, so a pattern must not give it another meaning. */
    private static Optional<String> clash(DatePattern pattern, TemporalKind kind) {
        CompiledPattern layout = new CompiledPattern(pattern, kind, Locale.ROOT, ZoneOffset.UTC);
        return ISO_SAMPLES.stream()
                .filter(sample -> {
                    Object value = layout.read(Folding.fold(sample));
                    return value != null && !value.toString().startsWith(sample);
                })
                .findFirst()
                .map(sample -> "would misread ISO text such as " + sample + ". Put the month before the day.");
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean reads = source.rawType() == String.class;
        // An application's subclass of Date may have a text of its own, which the conventions find.
        boolean prints = target.rawType() == String.class && Types.isJdk(source.rawType());
        TemporalKind kind = reads ? TemporalKind.ofTarget(target) : prints ? TemporalKind.ofSource(source) : null;
        if (kind == null || kind == TemporalKind.EPOCH_MILLIS) {
            return null;
        }
        DefaultForm form = of(kind, reads ? kind.readingZoneFrom(context) : kind.zoneFrom(context));
        if (!reads) {
            return form::print;
        }
        return new ScalarReader<>(
                settings.limits(), form.commas(), form.hasPattern() ? form::read : new IsoFirst(form));
    }

    /** Tells whether a setting's pattern prints a type. */
    public boolean hasPattern(TypeRef<?> type, Optional<ZoneId> zone) {
        TemporalKind kind = Types.isJdk(type.rawType()) ? TemporalKind.ofSource(type) : null;
        return kind != null
                && kind != TemporalKind.EPOCH_MILLIS
                && form(settingFor(kind), kind, kind.holds(DateTimePart.ZONE) ? zone.orElse(null) : null) != null;
    }

    private Optional<DatePattern> settingFor(TemporalKind kind) {
        return !kind.holds(DateTimePart.TIME) ? date : kind.holds(DateTimePart.DAY) ? dateTime : time;
    }

    DefaultForm of(TemporalKind kind, @Nullable ZoneId zone) {
        return new DefaultForm(
                kind,
                zone,
                form(settingFor(kind), kind, zone),
                kind.isLegacy() && kind.isMoment() ? form(date, kind, zone) : null);
    }

    /** A type that the pattern does not suit stays with ISO, as an Instant does where neither has a zone. */
    private @Nullable PatternForm form(Optional<DatePattern> setting, TemporalKind kind, @Nullable ZoneId zone) {
        return setting.filter(pattern -> pattern.coverage()
                        .misfit(kind, zone != null || pattern.saysUtc(), Coverage.Use.READ)
                        .isEmpty())
                .map(pattern -> new PatternForm(List.of(pattern), kind, settings.locale(), zone, true))
                .orElse(null);
    }
}
