package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.internal.builtin.time.reason.CalendarPhrases;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one text or value says about a date and a time, gathered before a type is made from it. For one thread. */
public final class ParsedDateTime {

    private static final int ABSENT = Integer.MIN_VALUE;

    private int year = ABSENT;
    private int month = ABSENT;
    private int day = ABSENT;
    private int weekdays;
    private @Nullable LocalTime time;
    private boolean endOfDay;
    private boolean timeIsOptional;
    private final ParsedZone place = new ParsedZone();

    /** Takes from a value what a kind can hold. */
    static ParsedDateTime of(TemporalAccessor value, TemporalKind kind) {
        ParsedDateTime parts = new ParsedDateTime().withOptionalTime();
        parts.year = field(value, ChronoField.YEAR, kind.holds(DateTimePart.YEAR));
        parts.month = field(value, ChronoField.MONTH_OF_YEAR, kind.holds(DateTimePart.MONTH));
        parts.day = field(value, ChronoField.DAY_OF_MONTH, kind.holds(DateTimePart.DAY));
        if (kind.needs(DateTimePart.WEEKDAY)) {
            parts.setWeekday(DayOfWeek.from(value));
        }
        parts.time = kind.holds(DateTimePart.TIME) ? value.query(TemporalQueries.localTime()) : null;
        parts.place.setOffset(kind.holds(DateTimePart.ZONE) ? value.query(TemporalQueries.offset()) : null);
        return parts;
    }

    private static int field(TemporalAccessor value, ChronoField field, boolean wanted) {
        return wanted && value.isSupported(field) ? value.get(field) : ABSENT;
    }

    public boolean has(DateTimePart part) {
        return switch (part) {
            case YEAR -> year != ABSENT;
            case MONTH -> month != ABSENT;
            case DAY -> day != ABSENT;
            case WEEKDAY -> weekdays != 0;
            case TIME -> time != null;
            case ZONE -> place.isNamed();
        };
    }

    public void setYear(int year) {
        this.year = year;
    }

    public void setMonth(int month) {
        if (month < 1 || month > 12) {
            throw TimeReason.NO_SUCH_MONTH.refuse();
        }
        this.month = month;
    }

    public void setDay(int day) {
        if (day < 1) {
            throw TimeReason.DAY_ZERO.refuse();
        }
        this.day = day;
    }

    public void setDate(int year, int month, int day) {
        setYear(year);
        setMonth(month);
        setDay(day);
    }

    public void setDate(LocalDate date) {
        setDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    public void setWeekday(DayOfWeek weekday) {
        setWeekdays(1 << weekday.getValue());
    }

    /** Sets a bit for each day that the text may mean, Monday being bit 1; some languages shorten two days alike. */
    public void setWeekdays(int weekdays) {
        this.weekdays = weekdays;
    }

    /** Sets the time. 24:00 is the end of the day, as in ISO 8601. */
    public void setTime(int hour, int minute, int second, int nano) {
        endOfDay = hour == 24 && minute == 0 && second == 0 && nano == 0;
        if (hour > 23 && !endOfDay) {
            throw TimeReason.NO_SUCH_HOUR.refuse(0, 23);
        }
        if (minute > 59 || second > 59) {
            throw (minute > 59 ? TimeReason.NO_SUCH_MINUTE : TimeReason.NO_SUCH_SECOND).refuse();
        }
        time = LocalTime.of(hour % 24, minute, second, nano);
    }

    public ParsedZone place() {
        return place;
    }

    /** Lets a date without a time stand for the start of its day, because a declaration or a value's type says so. */
    public ParsedDateTime withOptionalTime() {
        timeIsOptional = true;
        return this;
    }

    /** Lets a year or a month stand for its first day, and a time alone for that time on the first day of 1970. */
    public void fillDate() {
        if (day == ABSENT && (year != ABSENT || (month == ABSENT && time != null))) {
            setDate(year == ABSENT ? 1970 : year, month == ABSENT ? 1 : month, 1);
        }
    }

    boolean timeIsOptional() {
        return timeIsOptional;
    }

    /** Tells whether there is a time that a date alone does not imply. */
    boolean isPastMidnight() {
        return time != null && (endOfDay || !time.equals(LocalTime.MIDNIGHT));
    }

    Year year() {
        return Year.of(year);
    }

    Month month() {
        return Month.of(month);
    }

    MonthDay monthDay() {
        if (day > month().maxLength()) {
            throw TimeReason.NO_SUCH_DAY.refuse(CalendarPhrases.of(month()), month().maxLength());
        }
        return MonthDay.of(month, day);
    }

    DayOfWeek weekday() {
        if (Integer.bitCount(weekdays) > 1) {
            throw TemporalKind.DAY_OF_WEEK.unreadable();
        }
        return DayOfWeek.of(Integer.numberOfTrailingZeros(weekdays));
    }

    public LocalDate date() {
        YearMonth yearMonth = YearMonth.of(year, month);
        if (!yearMonth.isValidDay(day)) {
            throw TimeReason.NO_SUCH_DAY.refuse(CalendarPhrases.of(yearMonth), yearMonth.lengthOfMonth());
        }
        LocalDate date = yearMonth.atDay(day);
        if (weekdays != 0 && (weekdays & (1 << date.getDayOfWeek().getValue())) == 0) {
            throw TimeReason.WRONG_WEEKDAY.refuse(date, CalendarPhrases.of(date.getDayOfWeek()));
        }
        return date;
    }

    /** Gives the time for a type that has no next day to move on to. */
    LocalTime time() {
        if (endOfDay) {
            throw TimeReason.NO_SUCH_HOUR.refuse(0, 23);
        }
        return Objects.requireNonNull(time);
    }

    LocalDateTime dateTime() {
        return date().plusDays(endOfDay ? 1 : 0).atTime(Objects.requireNonNullElse(time, LocalTime.MIDNIGHT));
    }
}
