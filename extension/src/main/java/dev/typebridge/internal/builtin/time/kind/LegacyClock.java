package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.zone.TimeZones;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;

/**
 * The wall clock as {@link Date} and JDBC see it. Before 1901 that differs from {@code java.time}: days before October
 * 1582 are Julian, and local mean time is unknown. After 2036 it does in a few zones, whose rules it carries on in
 * its own way. Going by the instant would turn one day into another.
 */
final class LegacyClock {

    private static final int FIRST_SHARED_YEAR = 1901;
    private static final int LAST_SHARED_YEAR = 2036;
    private static final int NANOS_PER_MILLI = 1_000_000;

    private LegacyClock() {}

    static boolean differsAt(LocalDateTime local, ZoneId zone) {
        if (local.getYear() <= LAST_SHARED_YEAR) {
            return local.getYear() < FIRST_SHARED_YEAR;
        }
        ZonedDateTime moment = local.atZone(zone);
        int offset = TimeZones.of(zone).getOffset(moment.toInstant().toEpochMilli());
        return offset != moment.getOffset().getTotalSeconds() * 1_000;
    }

    /** Gives the instant at which a {@code Date} in the zone shows this day and time. */
    static Instant instant(LocalDateTime local, ZoneId zone) {
        if (!differsAt(local, zone)) {
            return local.atZone(zone).toInstant();
        }
        GregorianCalendar calendar = new GregorianCalendar(TimeZones.of(zone), Locale.ROOT);
        calendar.clear();
        calendar.set(Calendar.ERA, local.getYear() > 0 ? GregorianCalendar.AD : GregorianCalendar.BC);
        calendar.set(
                local.get(ChronoField.YEAR_OF_ERA),
                local.getMonthValue() - 1,
                local.getDayOfMonth(),
                local.getHour(),
                local.getMinute(),
                local.getSecond());
        long millis = calendar.getTimeInMillis();
        calendar.clear();
        calendar.setTimeInMillis(millis);
        LocalDateTime shown = fields(calendar);
        if (!shown.toLocalDate().equals(local.toLocalDate())) {
            throw (shown.getYear() == local.getYear() ? TimeReason.CALENDAR_REFORM : TimeReason.TOO_FAR).refuse();
        }
        return Instant.ofEpochMilli(millis).plusNanos(local.getNano());
    }

    /** Gives the day and time that a {@code Date} in the zone shows at an instant. */
    static LocalDateTime wallClock(Instant instant, ZoneId zone) {
        LocalDateTime local = LocalDateTime.ofInstant(instant, zone);
        if (!differsAt(local, zone)) {
            return local;
        }
        GregorianCalendar calendar = new GregorianCalendar(TimeZones.of(zone), Locale.ROOT);
        calendar.setTimeInMillis(instant.toEpochMilli());
        return fields(calendar).withNano(instant.get(ChronoField.NANO_OF_SECOND));
    }

    /** Gives the day and time that a calendar shows, but with the Gregorian year if it is Buddhist or Japanese. */
    static LocalDateTime wallClock(Calendar source) {
        GregorianCalendar calendar = new GregorianCalendar(source.getTimeZone(), Locale.ROOT);
        if (source instanceof GregorianCalendar gregorian) {
            calendar.setGregorianChange(gregorian.getGregorianChange());
        }
        calendar.setTimeInMillis(source.getTimeInMillis());
        return fields(calendar);
    }

    /** Gives the milliseconds since 1970, and refuses an instant that lies between two of them. */
    static long millis(Instant instant) {
        if (instant.get(ChronoField.NANO_OF_SECOND) % NANOS_PER_MILLI != 0) {
            throw TimeReason.TOO_PRECISE.refuse(3);
        }
        return instant.toEpochMilli();
    }

    private static LocalDateTime fields(GregorianCalendar calendar) {
        int yearOfEra = calendar.get(Calendar.YEAR);
        YearMonth month = YearMonth.of(
                calendar.get(Calendar.ERA) == GregorianCalendar.AD ? yearOfEra : 1 - yearOfEra,
                calendar.get(Calendar.MONTH) + 1);
        int day = calendar.get(Calendar.DAY_OF_MONTH);
        if (!month.isValidDay(day)) {
            throw TimeReason.CALENDAR_REFORM.refuse();
        }
        return month.atDay(day)
                .atTime(
                        calendar.get(Calendar.HOUR_OF_DAY),
                        calendar.get(Calendar.MINUTE),
                        calendar.get(Calendar.SECOND),
                        calendar.get(Calendar.MILLISECOND) * NANOS_PER_MILLI);
    }
}
