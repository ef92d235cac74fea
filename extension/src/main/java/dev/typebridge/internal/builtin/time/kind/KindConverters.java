package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times to each other. A target that plainly holds less, as a date does of a date and time, gets its share. A
 * loss that the types do not show, such as that of microseconds, is refused.
 */
public final class KindConverters implements ConverterFactory {

    private static final long SHORT_NUMBER = 100_000_000;

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        TemporalKind from = TemporalKind.ofSource(source);
        TemporalKind to = TemporalKind.ofTarget(target);
        if (from == null || to == null) {
            return null;
        }
        if (from == TemporalKind.EPOCH_MILLIS && to.isLocalDay()) {
            Converter<Object, ?> local = between(TemporalKind.INSTANT, to, context);
            return (Long millis) -> local.convert(plausibleInstant(millis, to));
        }
        if (to == TemporalKind.EPOCH_MILLIS && from.isLocalDay()) {
            Converter<Object, ?> instant = between(from, TemporalKind.INSTANT, context);
            return local -> LegacyClock.millis((Instant) Objects.requireNonNull(instant.convert(local)));
        }
        return converts(from, to) ? between(from, to, context) : null;
    }

    /** A short number beside a local date is more likely 20240201 or a count of days. */
    private static Instant plausibleInstant(long millis, TemporalKind to) {
        if (millis != 0 && millis > -SHORT_NUMBER && millis < SHORT_NUMBER) {
            throw TimeReason.FEW_MILLISECONDS.refuse(to.example());
        }
        return Instant.ofEpochMilli(millis);
    }

    private static Converter<Object, ?> between(TemporalKind from, TemporalKind to, Context context) {
        ZoneId zone = from.holds(DateTimePart.ZONE) ? from.zoneFrom(context) : to.zoneFrom(context);
        TemporalKind older = from.isLegacy() ? from : to;
        if (from == TemporalKind.ZONED_DATE_TIME && to == TemporalKind.CALENDAR) {
            return moment -> isoCalendar((ZonedDateTime) moment);
        }
        if (byInstant(from, to)) {
            return value ->
                    DateTimeAssembler.at(to, TemporalViews.instant(value), TemporalViews.zone(value, older.home(zone)));
        }
        boolean needsZone = from == TemporalKind.INSTANT
                ? !to.holds(DateTimePart.ZONE)
                : to.holds(DateTimePart.ZONE) && !from.holds(DateTimePart.ZONE);
        return value -> {
            ZoneId home = older.home(zone);
            if (home == null && needsZone) {
                throw ZoneReason.ZONE_NOT_SET.refuse();
            }
            return DateTimeAssembler.of(to, ParsedDateTime.of(view(from, to, value, home), to), home);
        };
    }

    private static boolean converts(TemporalKind from, TemporalKind to) {
        if (from == TemporalKind.EPOCH_MILLIS || to == TemporalKind.EPOCH_MILLIS) {
            return from != to && byInstant(from, to);
        }
        return Stream.of(DateTimePart.values())
                .filter(part -> to.needs(part)
                        && part != DateTimePart.ZONE
                        && !(part == DateTimePart.TIME && to.holds(DateTimePart.DAY)))
                .allMatch(from::holds);
    }

    private static boolean byInstant(TemporalKind from, TemporalKind to) {
        if (to.isMoment()) {
            return from.isMoment() || (from.isLegacy() && (to.isLegacy() || to == TemporalKind.INSTANT));
        }
        return from == TemporalKind.EPOCH_MILLIS && to.isLegacy();
    }

    private static TemporalAccessor view(TemporalKind from, TemporalKind to, Object value, @Nullable ZoneId home) {
        try {
            return from.isMoment() && to.holds(DateTimePart.ZONE)
                    ? TemporalViews.moment(value, home)
                    : TemporalViews.ownWallClock(value, home);
        } catch (DateTimeException e) {
            throw TimeReason.TOO_FAR.refuse();
        }
    }

    /** As {@link GregorianCalendar#from}, which gets the zone wrong where its identifier is such as UTC+01:00. */
    private static Calendar isoCalendar(ZonedDateTime moment) {
        Calendar checked = (Calendar) DateTimeAssembler.at(TemporalKind.CALENDAR, moment.toInstant(), moment.getZone());
        Calendar calendar = GregorianCalendar.from(moment);
        calendar.setTimeZone(checked.getTimeZone());
        return calendar;
    }
}
