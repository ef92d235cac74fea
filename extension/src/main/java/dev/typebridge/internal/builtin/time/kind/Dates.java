package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;

/** Dates that are given by something other than a month and its day. */
public final class Dates {

    private static final int YEARS_AHEAD = 20;
    private static final int CENTURY = 100;

    private Dates() {}

    /** Gives the year, of the hundred that end twenty years from now, whose last two digits these are. */
    public static int yearEndingIn(int twoDigits) {
        int latest = Year.now(ZoneOffset.UTC).getValue() + YEARS_AHEAD;
        return latest - Math.floorMod(latest - twoDigits, CENTURY);
    }

    /** Tells whether a year's last two digits would be read as that year. */
    public static boolean fitsTwoDigits(int year) {
        return yearEndingIn(Math.floorMod(year, CENTURY)) == year;
    }

    public static LocalDate ofYearDay(int year, int day) {
        int length = Year.of(year).length();
        if (day < 1 || day > length) {
            throw day < 1 ? TimeReason.DAY_ZERO.refuse() : TimeReason.NO_SUCH_DAY.refuse(year, length);
        }
        return LocalDate.ofYearDay(year, day);
    }

    public static LocalDate ofWeek(WeekFields weeks, int year, int week, DayOfWeek day) {
        LocalDate midyear = LocalDate.of(year, Month.JULY, 1);
        TemporalField weekField = weeks.weekOfWeekBasedYear();
        long count = midyear.range(weekField).getMaximum();
        if (week < 1 || week > count) {
            throw TimeReason.NO_SUCH_WEEK.refuse(year, count);
        }
        return midyear.plusWeeks(week - (long) midyear.get(weekField))
                .with(weeks.dayOfWeek(), day.get(weeks.dayOfWeek()));
    }
}
