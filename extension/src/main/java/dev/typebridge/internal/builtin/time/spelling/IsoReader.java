package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.scan.Digits;
import dev.typebridge.internal.builtin.time.zone.Zones;
import dev.typebridge.internal.text.Days;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for ISO 8601 as programs write it. Each method gives null for any other text, a mistake included, and
 * leaves it to {@link LenientDateTimeParser} to read or to explain.
 */
final class IsoReader {

    private static final int NONE = Integer.MIN_VALUE;
    private static final int DATE_LENGTH = 10;
    private static final int TIME_START = DATE_LENGTH + 1;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final long NANOS_PER_SECOND = 1_000_000_000L;
    private static final int DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

    private IsoReader() {}

    static @Nullable LocalDate localDate(String text) {
        return text.length() == DATE_LENGTH ? date(text) : null;
    }

    static @Nullable YearMonth yearMonth(String text) {
        if (text.length() != 7 || text.charAt(4) != '-') {
            return null;
        }
        int year = year(text);
        int month = pair(text, 5);
        return year >= 0 && month >= 1 && month <= 12 ? YearMonth.of(year, month) : null;
    }

    static @Nullable Year yearAlone(String text) {
        int year = text.length() == 4 ? year(text) : NONE;
        return year >= 0 ? Year.of(year) : null;
    }

    static @Nullable MonthDay monthDay(String text) {
        if (text.length() != 7 || !text.startsWith("--") || text.charAt(4) != '-') {
            return null;
        }
        int month = pair(text, 2);
        int day = pair(text, 5);
        return Days.exists(0, month, day) ? MonthDay.of(month, day) : null;
    }

    static @Nullable LocalTime localTime(String text, int start, int end) {
        long nanos = nanoOfDay(text, start, end);
        return nanos < 0 ? null : LocalTime.ofNanoOfDay(nanos);
    }

    static @Nullable LocalDateTime localDateTime(String text, int end) {
        LocalDate date = hasTime(text) ? date(text) : null;
        LocalTime time = date == null ? null : localTime(text, TIME_START, end);
        return date == null || time == null ? null : LocalDateTime.of(date, time);
    }

    static @Nullable OffsetTime offsetTime(String text) {
        int offset = offsetSeconds(text, text.length());
        LocalTime time = offset == NONE ? null : localTime(text, 0, offsetStart(text, text.length()));
        return time == null ? null : OffsetTime.of(time, offset(offset));
    }

    static @Nullable OffsetDateTime offsetDateTime(String text, int end) {
        int offset = offsetSeconds(text, end);
        LocalDateTime local = offset == NONE ? null : localDateTime(text, offsetStart(text, end));
        return local == null ? null : OffsetDateTime.of(local, offset(offset));
    }

    static @Nullable ZonedDateTime zonedDateTime(String text) {
        int bracket = text.endsWith("]") ? text.indexOf('[') : -1;
        OffsetDateTime moment = offsetDateTime(text, bracket < 0 ? text.length() : bracket);
        if (moment == null || bracket < 0) {
            return moment == null ? null : moment.toZonedDateTime();
        }
        ZoneId region = Zones.exactly(text.substring(bracket + 1, text.length() - 1));
        ZonedDateTime zoned =
                region == null ? null : ZonedDateTime.ofLocal(moment.toLocalDateTime(), region, moment.getOffset());
        boolean asWritten = zoned != null
                && zoned.getOffset().equals(moment.getOffset())
                && zoned.toLocalDateTime().equals(moment.toLocalDateTime());
        return asWritten ? zoned : null;
    }

    static @Nullable Instant instant(String text) {
        int offset = offsetSeconds(text, text.length());
        int date = offset != NONE && hasTime(text) ? packedDate(text) : NONE;
        long nanos = date == NONE ? NONE : nanoOfDay(text, TIME_START, offsetStart(text, text.length()));
        if (nanos < 0) {
            return null;
        }
        long day = epochDay(date / 10_000, date / 100 % 100, date % 100);
        return Instant.ofEpochSecond(day * SECONDS_PER_DAY - offset, nanos);
    }

    private static boolean hasTime(String text) {
        return text.length() > TIME_START && text.charAt(DATE_LENGTH) == 'T';
    }

    private static @Nullable LocalDate date(String text) {
        int date = packedDate(text);
        return date == NONE ? null : LocalDate.of(date / 10_000, date / 100 % 100, date % 100);
    }

    /** Gives the date at the start as the number yyyyMMdd, which needs no object. */
    private static int packedDate(String text) {
        int year = year(text);
        int month = pair(text, 5);
        int day = pair(text, 8);
        return text.charAt(4) == '-' && text.charAt(7) == '-' && year >= 0 && Days.exists(year, month, day)
                ? year * 10_000 + month * 100 + day
                : NONE;
    }

    /** Counts years from March, so that a leap day is the last of its year and the months repeat in fives. */
    private static long epochDay(int year, int month, int day) {
        int years = month > 2 ? year : year - 1;
        int leapDays = Math.floorDiv(years, 4) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        int dayOfYear = (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
        return 365L * years + leapDays + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
    }

    private static long nanoOfDay(String text, int start, int end) {
        int length = end - start;
        boolean hasSeconds = length >= 8 && text.charAt(start + 5) == ':';
        if ((length != 5 && !hasSeconds) || text.charAt(start + 2) != ':') {
            return NONE;
        }
        int hour = pair(text, start);
        int minute = pair(text, start + 3);
        int second = hasSeconds ? pair(text, start + 6) : 0;
        int nano = length > 8 ? fraction(text, start + 8, end) : 0;
        if ((hour | minute | second | nano) < 0 || hour > 23 || minute > 59 || second > 59) {
            return NONE;
        }
        return (hour * 3_600L + minute * 60L + second) * NANOS_PER_SECOND + nano;
    }

    private static int fraction(String text, int point, int end) {
        int places = end - point - 1;
        if (text.charAt(point) != '.' || places < 1 || places > 9) {
            return NONE;
        }
        int fraction = 0;
        for (int i = point + 1; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NONE;
            }
            fraction = fraction * 10 + digit;
        }
        return Digits.nanos(fraction, places);
    }

    private static int offsetStart(String text, int end) {
        return text.charAt(end - 1) == 'Z' ? end - 1 : end - 6;
    }

    private static int offsetSeconds(String text, int end) {
        if (end < 6) {
            return NONE;
        }
        if (text.charAt(end - 1) == 'Z') {
            return 0;
        }
        char sign = text.charAt(end - 6);
        int hours = pair(text, end - 5);
        int minutes = pair(text, end - 2);
        if ((sign != '+' && sign != '-') || text.charAt(end - 3) != ':' || (hours | minutes) < 0) {
            return NONE;
        }
        return hours > 17 || minutes > 59 ? NONE : (sign == '+' ? 60 : -60) * (hours * 60 + minutes);
    }

    private static ZoneOffset offset(int seconds) {
        return seconds == 0 ? ZoneOffset.UTC : ZoneOffset.ofTotalSeconds(seconds);
    }

    private static int year(String text) {
        int high = pair(text, 0);
        int low = pair(text, 2);
        return (high | low) < 0 ? NONE : high * 100 + low;
    }

    private static int pair(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? NONE : tens * 10 + ones;
    }
}
