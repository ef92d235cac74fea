package dev.typebridge.internal.joda;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.message.GeneralReason;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;

/** Carries values across as milliseconds, which mean the same in each of Joda-Time's chronologies. */
final class JodaValues {

    private static final int NANOS_PER_MILLI = 1_000_000;
    private static final int MILLIS_PER_SECOND = 1_000;

    private JodaValues() {}

    static Object toJava(JodaTwin twin, Object value) {
        return switch (twin) {
            case DATE_TIME -> zoned((DateTime) value);
            case INSTANT -> Instant.ofEpochMilli(((org.joda.time.Instant) value).getMillis());
            case LOCAL_DATE ->
                wallClock(((org.joda.time.LocalDate) value).toDateTimeAtStartOfDay(DateTimeZone.UTC))
                        .toLocalDate();
            case LOCAL_TIME ->
                LocalTime.ofNanoOfDay((long) ((org.joda.time.LocalTime) value).getMillisOfDay() * NANOS_PER_MILLI);
            case LOCAL_DATE_TIME -> wallClock(((org.joda.time.LocalDateTime) value).toDateTime(DateTimeZone.UTC));
            case YEAR_MONTH -> {
                org.joda.time.YearMonth month = (org.joda.time.YearMonth) value;
                requireIso(month);
                yield YearMonth.of(month.getYear(), month.getMonthOfYear());
            }
            case MONTH_DAY -> {
                org.joda.time.MonthDay day = (org.joda.time.MonthDay) value;
                requireIso(day);
                yield MonthDay.of(day.getMonthOfYear(), day.getDayOfMonth());
            }
            case DURATION -> Duration.ofMillis(((org.joda.time.Duration) value).getMillis());
            case ZONE -> zone((DateTimeZone) value);
        };
    }

    static Object fromJava(JodaTwin twin, Object value) {
        try {
            return switch (twin) {
                case DATE_TIME -> dateTime((ZonedDateTime) value);
                case INSTANT -> org.joda.time.Instant.ofEpochMilli(millis((Instant) value));
                case LOCAL_DATE -> inUtc(((LocalDate) value).atStartOfDay()).toLocalDate();
                case LOCAL_TIME ->
                    inUtc(LocalDate.EPOCH.atTime((LocalTime) value)).toLocalTime();
                case LOCAL_DATE_TIME -> inUtc((LocalDateTime) value).toLocalDateTime();
                case YEAR_MONTH ->
                    new org.joda.time.YearMonth(
                            inUtc(((YearMonth) value).atDay(1).atStartOfDay()).getYear(),
                            ((YearMonth) value).getMonthValue());
                case MONTH_DAY ->
                    new org.joda.time.MonthDay(((MonthDay) value).getMonthValue(), ((MonthDay) value).getDayOfMonth());
                case DURATION -> org.joda.time.Duration.millis(millis(Instant.EPOCH.plus((Duration) value)));
                case ZONE -> zone((ZoneId) value);
            };
        } catch (ArithmeticException | DateTimeException beyondMilliseconds) {
            throw TimeReason.TOO_FAR.refuse();
        }
    }

    /** Without its day or its year, a month of another calendar is none of ours. */
    private static void requireIso(org.joda.time.ReadablePartial partial) {
        if (!(partial.getChronology() instanceof org.joda.time.chrono.ISOChronology
                || partial.getChronology() instanceof org.joda.time.chrono.GregorianChronology)) {
            throw GeneralReason.INVALID.refuse();
        }
    }

    private static ZoneId zone(DateTimeZone zone) {
        return ZoneId.of(zone.getID(), ZoneId.SHORT_IDS);
    }

    private static DateTimeZone zone(ZoneId zone) {
        if (DateTimeZone.getAvailableIDs().contains(zone.getId())) {
            return DateTimeZone.forID(zone.getId());
        }
        if (zone.normalized() instanceof ZoneOffset offset) {
            return DateTimeZone.forOffsetMillis(offset.getTotalSeconds() * MILLIS_PER_SECOND);
        }
        throw ZoneReason.NOT_A_ZONE.refuse();
    }

    private static LocalDateTime wallClock(DateTime inUtc) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(inUtc.getMillis()), ZoneOffset.UTC);
    }

    private static DateTime inUtc(LocalDateTime wallClock) {
        return dateTime(wallClock.atZone(ZoneOffset.UTC));
    }

    private static long millis(Instant instant) {
        if (!instant.truncatedTo(ChronoUnit.MILLIS).equals(instant)) {
            throw TimeReason.TOO_PRECISE.refuse(3);
        }
        return instant.toEpochMilli();
    }

    /** Each library has its own zone rules. Where they disagree, a fixed offset keeps both instant and wall clock. */
    private static DateTime dateTime(ZonedDateTime moment) {
        long millis = millis(moment.toInstant());
        int offset = moment.getOffset().getTotalSeconds() * MILLIS_PER_SECOND;
        String id = moment.getZone().getId();
        boolean agrees = DateTimeZone.getAvailableIDs().contains(id)
                && DateTimeZone.forID(id).getOffset(millis) == offset;
        DateTime result = new DateTime(millis, agrees ? DateTimeZone.forID(id) : DateTimeZone.forOffsetMillis(offset));
        if (result.getYear() <= result.year().getMinimumValue()
                || result.getYear() >= result.year().getMaximumValue()) {
            throw TimeReason.TOO_FAR.refuse();
        }
        return result;
    }

    private static ZonedDateTime zoned(DateTime moment) {
        Instant instant = Instant.ofEpochMilli(moment.getMillis());
        DateTimeZone zone = moment.getZone();
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(zone.getOffset(moment) / MILLIS_PER_SECOND);
        try {
            ZonedDateTime named = instant.atZone(zone.isFixed() ? offset : ZoneId.of(zone.getID()));
            return named.getOffset().equals(offset) ? named : instant.atZone(offset);
        } catch (DateTimeException unknownToTheJdk) {
            return instant.atZone(offset);
        }
    }
}
