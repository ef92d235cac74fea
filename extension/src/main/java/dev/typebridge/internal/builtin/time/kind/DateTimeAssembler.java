package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.zone.TimeZones;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a value together, and refuses if something that it needs is missing or something that was said would be lost. */
public final class DateTimeAssembler {

    private static final List<DateTimePart> DATE_PARTS =
            List.of(DateTimePart.YEAR, DateTimePart.MONTH, DateTimePart.DAY, DateTimePart.WEEKDAY);

    private DateTimeAssembler() {}

    /**
     * Makes a value from what a text said.
     *
     * @param zone the zone that was set, if any
     */
    public static Object of(TemporalKind kind, ParsedDateTime parts, @Nullable ZoneId zone) {
        ZoneId home = kind.home(zone);
        requireNothingMissing(kind, parts, home);
        try {
            if (kind.isLocalDay() && zone != null && parts.has(DateTimePart.TIME) && parts.has(DateTimePart.ZONE)) {
                return local(
                        kind,
                        parts.place().moment(parts.dateTime(), false, zone).withZoneSameInstant(zone));
            }
            requireNothingDropped(kind, parts);
            return make(kind, parts, home);
        } catch (DateTimeException | ArithmeticException e) {
            throw TimeReason.TOO_FAR.refuse();
        }
    }

    /**
     * Makes a value that is a point on the time line, or a date or time of {@code java.sql}, which is one inside.
     *
     * @param zone the zone of a type that has one
     */
    public static Object at(TemporalKind kind, Instant instant, ZoneId zone) {
        try {
            return switch (kind) {
                case INSTANT -> instant;
                case OFFSET_DATE_TIME -> OffsetDateTime.ofInstant(instant, zone);
                case ZONED_DATE_TIME -> instant.atZone(zone);
                case DATE -> new Date(LegacyClock.millis(instant));
                case CALENDAR -> calendar(LegacyClock.millis(instant), zone);
                case SQL_DATE -> SqlValues.date(LegacyClock.millis(instant));
                case SQL_TIME -> SqlValues.time(LegacyClock.millis(instant));
                case TIMESTAMP -> SqlValues.timestamp(instant);
                case EPOCH_MILLIS -> LegacyClock.millis(instant);
                default -> throw new IllegalStateException(kind + " is no point on the time line");
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw TimeReason.TOO_FAR.refuse();
        }
    }

    private static void requireNothingMissing(TemporalKind kind, ParsedDateTime parts, @Nullable ZoneId home) {
        for (DateTimePart part : DATE_PARTS) {
            if (kind.needs(part)
                    && !parts.has(part)
                    && !(part == DateTimePart.WEEKDAY && parts.has(DateTimePart.DAY))) {
                throw kind.unreadable();
            }
        }
        if (kind.holds(DateTimePart.DAY) && kind.holds(DateTimePart.YEAR)) {
            // A day that does not exist is the more telling mistake.
            parts.date();
        }
        if (kind.needs(DateTimePart.TIME) && !parts.has(DateTimePart.TIME)) {
            if (!kind.holds(DateTimePart.DAY)) {
                throw kind.unreadable();
            }
            if (!kind.isLegacy() && !parts.timeIsOptional()) {
                throw TimeReason.NEEDS_TIME.refuse(kind.example());
            }
        }
        if (kind.needs(DateTimePart.ZONE) && !parts.has(DateTimePart.ZONE) && home == null) {
            throw ZoneReason.NEEDS_OFFSET.refuse(kind.example());
        }
    }

    private static void requireNothingDropped(TemporalKind kind, ParsedDateTime parts) {
        for (DateTimePart part : DATE_PARTS) {
            if (parts.has(part) && !kind.holds(part)) {
                throw TimeReason.DROPS_DATE.refuse(kind.example());
            }
        }
        if (!kind.holds(DateTimePart.TIME) && parts.isPastMidnight()) {
            throw TimeReason.DROPS_TIME.refuse(kind.example());
        }
        if (!kind.holds(DateTimePart.ZONE) && parts.has(DateTimePart.ZONE)) {
            throw TimeReason.DROPS_ZONE.refuse(kind.example());
        }
    }

    /** JavaScript sends a local date as the moment at which it begins, in UTC. */
    private static Object local(TemporalKind kind, ZonedDateTime moment) {
        if (kind == TemporalKind.LOCAL_DATE_TIME) {
            return moment.toLocalDateTime();
        }
        if (!moment.isEqual(moment.toLocalDate().atStartOfDay(moment.getZone()))) {
            throw TimeReason.DROPS_TIME.refuse(kind.example());
        }
        return moment.toLocalDate();
    }

    private static Object make(TemporalKind kind, ParsedDateTime parts, @Nullable ZoneId home) {
        return switch (kind) {
            case LOCAL_DATE -> parts.date();
            case LOCAL_TIME -> parts.time();
            case LOCAL_DATE_TIME -> parts.dateTime();
            case OFFSET_TIME -> parts.time().atOffset(parts.place().offset(parts.time(), home));
            case YEAR -> parts.year();
            case YEAR_MONTH -> parts.year().atMonth(parts.month());
            case MONTH_DAY -> parts.monthDay();
            case MONTH -> parts.month();
            case DAY_OF_WEEK -> parts.weekday();
            // JDBC reads these two in the JVM's zone, whatever is configured.
            case SQL_DATE -> byLegacyClock(kind, parts.dateTime(), ZoneId.systemDefault());
            case SQL_TIME -> byLegacyClock(kind, LocalDate.EPOCH.atTime(parts.time()), ZoneId.systemDefault());
            default -> moment(kind, parts, home);
        };
    }

    private static Object moment(TemporalKind kind, ParsedDateTime parts, @Nullable ZoneId home) {
        LocalDateTime local = parts.dateTime();
        if (kind.isLegacy() && home != null && !parts.has(DateTimePart.ZONE) && LegacyClock.differsAt(local, home)) {
            return byLegacyClock(kind, local, home);
        }
        ZonedDateTime moment = parts.place().moment(local, !parts.has(DateTimePart.TIME), home);
        return switch (kind) {
            case ZONED_DATE_TIME -> moment;
            case OFFSET_DATE_TIME -> moment.toOffsetDateTime();
            default -> at(kind, moment.toInstant(), moment.getZone());
        };
    }

    private static Object byLegacyClock(TemporalKind kind, LocalDateTime local, ZoneId zone) {
        return at(kind, LegacyClock.instant(local, zone), zone);
    }

    private static Calendar calendar(long millis, ZoneId zone) {
        Calendar calendar = new GregorianCalendar(TimeZones.of(zone));
        calendar.setTimeInMillis(millis);
        return calendar;
    }
}
