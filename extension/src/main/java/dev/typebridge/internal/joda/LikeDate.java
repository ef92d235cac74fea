package dev.typebridge.internal.joda;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.pattern.DatePattern;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A format on a Joda-Time moment. One that lacks the time or the zone would be a mistake on the twin, but is common on
 * these types, so it means what it does on a {@code Date}: the start of the day, in the configured zone or the JVM's.
 *
 * @param twin with the declared annotations
 */
record LikeDate(TypeRef<Object> twin, ConverterFactory.Context context) {

    Optional<Converter<Object, Object>> reader() {
        try {
            return readerOf(twin);
        } catch (DeclarationException misfit) {
            Converter<Object, Object> calendars = calendarReader().orElseThrow(() -> misfit);
            return Optional.of(new ByCalendar(
                    calendars,
                    twin.type() == Instant.class,
                    twin.annotation(DateTimeFormat.class).orElseThrow()));
        }
    }

    /** Prints in the zone in which the text would be read. */
    @SuppressWarnings("unchecked")
    Optional<Converter<Object, Object>> printer() {
        TypeRef<Object> text = (TypeRef<Object>) (TypeRef<?>) Types.STRING;
        if (suitsTheTwin() || calendarReader().isEmpty()) {
            return context.find(twin, text);
        }
        // A zone that is set moves the value once more.
        return context.find(as(ZonedDateTime.class), text)
                .map(printer -> moment ->
                        printer.convert(Instant.from((TemporalAccessor) moment).atZone(ZoneId.systemDefault())));
    }

    private boolean suitsTheTwin() {
        try {
            return readerOf(twin).isPresent();
        } catch (DeclarationException misfit) {
            return false;
        }
    }

    private Optional<Converter<Object, Object>> calendarReader() {
        try {
            return readerOf(as(Calendar.class));
        } catch (DeclarationException misfit) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("unchecked")
    private Optional<Converter<Object, Object>> readerOf(TypeRef<Object> type) {
        return context.find((TypeRef<Object>) (TypeRef<?>) Types.STRING, type);
    }

    @SuppressWarnings("unchecked")
    private TypeRef<Object> as(Class<?> type) {
        return (TypeRef<Object>) TypeRef.of(type).withAnnotations(twin.annotations());
    }

    /**
     * A calendar counts Julian days before 1582, and knows no local mean time. So for an early date it has the fields that
     * the text gave if that named no zone, and otherwise the instant.
     */
    private record ByCalendar(Converter<Object, Object> calendars, boolean wantsInstant, DateTimeFormat format)
            implements Converter<Object, Object>, ConverterTraits {

        private static final int ISO_DATE_LENGTH = "2024-12-31".length();

        @Override
        public @Nullable Object convert(Object text) {
            if (!(calendars.convert(text) instanceof Calendar calendar)) {
                return null;
            }
            ZonedDateTime moment =
                    calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
            LocalDateTime fields = LocalDateTime.from(TemporalViews.wallClock(calendar, moment.getZone()));
            if (!moment.toLocalDateTime().equals(fields)) {
                if (mayNameZone(text.toString())) {
                    throw TimeReason.TOO_FAR.refuse();
                }
                moment = fields.atZone(moment.getZone());
            }
            return wantsInstant ? moment.toInstant() : moment;
        }

        private boolean mayNameZone(String text) {
            return (format.iso() != DateTimeFormat.ISO.NONE && text.strip().length() > ISO_DATE_LENGTH)
                    || Stream.of(format.pattern())
                            .anyMatch(pattern -> DatePattern.of(pattern)
                                    .coverage()
                                    .possible()
                                    .contains(DateTimePart.ZONE));
        }

        @Override
        public Commas commas() {
            return ConverterTraits.of(calendars).commas();
        }
    }
}
