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
        Kind from = Kind.ofSource(source);
        Kind to = Kind.ofTarget(target);
        if (from == null || to == null) {
            return null;
        }
        if (from == Kind.EPOCH_MILLIS && isLocalDay(to)) {
            Converter<Object, ?> local = between(Kind.INSTANT, to, context);
            return (Long millis) -> local.convert(plausibleInstant(millis, to));
        }
        if (to == Kind.EPOCH_MILLIS && isLocalDay(from)) {
            Converter<Object, ?> instant = between(from, Kind.INSTANT, context);
            return local -> LegacyClock.millis((Instant) Objects.requireNonNull(instant.convert(local)));
        }
        return converts(from, to) ? between(from, to, context) : null;
    }

    private static boolean isLocalDay(Kind kind) {
        return kind == Kind.LOCAL_DATE || kind == Kind.LOCAL_DATE_TIME;
    }

    /** A short number beside a local date is more likely 20240201 or a count of days. */
    private static Instant plausibleInstant(long millis, Kind to) {
        if (millis != 0 && millis > -SHORT_NUMBER && millis < SHORT_NUMBER) {
            throw TimeReason.FEW_MILLISECONDS.refuse(to.example());
        }
        return Instant.ofEpochMilli(millis);
    }

    private static Converter<Object, ?> between(Kind from, Kind to, Context context) {
        ZoneId zone = from.holds(Part.ZONE) ? from.zoneFrom(context) : to.zoneFrom(context);
        Kind older = from.isLegacy() ? from : to;
        if (from == Kind.ZONED_DATE_TIME && to == Kind.CALENDAR) {
            return moment -> isoCalendar((ZonedDateTime) moment);
        }
        if (byInstant(from, to)) {
            return value -> Values.at(to, Views.instant(value), Views.zone(value, older.home(zone)));
        }
        boolean needsZone = from == Kind.INSTANT ? !to.holds(Part.ZONE) : to.holds(Part.ZONE) && !from.holds(Part.ZONE);
        return value -> {
            ZoneId home = older.home(zone);
            if (home == null && needsZone) {
                throw ZoneReason.ZONE_NOT_SET.refuse();
            }
            return Values.of(to, Parts.of(view(from, to, value, home), to), home);
        };
    }

    private static boolean converts(Kind from, Kind to) {
        if (from == Kind.EPOCH_MILLIS || to == Kind.EPOCH_MILLIS) {
            return from != to && byInstant(from, to);
        }
        return Stream.of(Part.values())
                .filter(part -> to.needs(part) && part != Part.ZONE && !(part == Part.TIME && to.holds(Part.DAY)))
                .allMatch(from::holds);
    }

    private static boolean byInstant(Kind from, Kind to) {
        if (to.isMoment()) {
            return from.isMoment() || (from.isLegacy() && (to.isLegacy() || to == Kind.INSTANT));
        }
        return from == Kind.EPOCH_MILLIS && to.isLegacy();
    }

    private static TemporalAccessor view(Kind from, Kind to, Object value, @Nullable ZoneId home) {
        try {
            return from.isMoment() && to.holds(Part.ZONE) ? Views.moment(value, home) : Views.ownWallClock(value, home);
        } catch (DateTimeException e) {
            throw TimeReason.TOO_FAR.refuse();
        }
    }

    /** As {@link GregorianCalendar#from}, which gets the zone wrong where its identifier is such as UTC+01:00. */
    private static Calendar isoCalendar(ZonedDateTime moment) {
        Calendar checked = (Calendar) Values.at(Kind.CALENDAR, moment.toInstant(), moment.getZone());
        Calendar calendar = GregorianCalendar.from(moment);
        calendar.setTimeZone(checked.getTimeZone());
        return calendar;
    }
}
