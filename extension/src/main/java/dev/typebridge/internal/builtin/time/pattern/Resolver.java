package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.ParsedZone;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;

/** Works out the date and the time from the fields that were read, all of which must agree. */
record Resolver(ParseContext reading, WeekFields weeks, ParsedDateTime parts) {

    private static final int BEFORE_CHRIST = 1;

    static ParsedDateTime resolve(ParseContext reading, WeekFields weeks) {
        Resolver resolver = new Resolver(reading, weeks, new ParsedDateTime().withOptionalTime());
        require(!reading.isContradictory());
        resolver.resolveDate();
        resolver.resolveTime();
        ParsedZone place = resolver.parts.place();
        place.setOffset(reading.offset);
        place.setRegion(reading.region);
        place.setName(reading.zoneName);
        return resolver.parts;
    }

    private void resolveDate() {
        int yearOfEra = reading.get(PatternField.YEAR, 0);
        int year = reading.get(PatternField.ERAS, 0) == BEFORE_CHRIST ? 1 - yearOfEra : yearOfEra;
        if (reading.has(PatternField.YEAR)) {
            parts.setYear(year);
        }
        if (reading.has(PatternField.MONTH) || reading.has(PatternField.MONTHS)) {
            parts.setMonth(
                    reading.has(PatternField.MONTH) ? reading.get(PatternField.MONTH, 0) : only(PatternField.MONTHS));
        }
        if (reading.has(PatternField.DAY)) {
            parts.setDay(reading.get(PatternField.DAY, 0));
        }
        parts.setWeekdays(reading.get(PatternField.WEEKDAYS, 0));
        if (!isWhole() && reading.has(PatternField.YEAR) && reading.has(PatternField.DAY_OF_YEAR)) {
            parts.setDate(Dates.ofYearDay(year, reading.get(PatternField.DAY_OF_YEAR, 0)));
        } else if (!isWhole()
                && reading.has(PatternField.WEEK_YEAR)
                && reading.has(PatternField.WEEK)
                && (reading.has(PatternField.WEEKDAYS) || !parts.has(DateTimePart.MONTH))) {
            DayOfWeek day =
                    reading.has(PatternField.WEEKDAYS) ? DayOfWeek.of(only(PatternField.WEEKDAYS)) : DayOfWeek.MONDAY;
            parts.setDate(Dates.ofWeek(
                    weeks, reading.get(PatternField.WEEK_YEAR, 0), reading.get(PatternField.WEEK, 0), day));
        }
        if (isWhole()) {
            LocalDate date = parts.date();
            require(!reading.has(PatternField.YEAR) || date.getYear() == year);
            requireValue(PatternField.MONTH, date, ChronoField.MONTH_OF_YEAR);
            requireValue(PatternField.DAY, date, ChronoField.DAY_OF_MONTH);
            requireValue(PatternField.DAY_OF_YEAR, date, ChronoField.DAY_OF_YEAR);
            requireValue(PatternField.WEEK, date, weeks.weekOfWeekBasedYear());
            requireValue(PatternField.WEEK_YEAR, date, weeks.weekBasedYear());
            require(allows(PatternField.MONTHS, date.getMonthValue()));
            require(allows(PatternField.QUARTERS, (date.getMonthValue() + 2) / 3));
        }
    }

    private boolean isWhole() {
        return parts.has(DateTimePart.YEAR) && parts.has(DateTimePart.MONTH) && parts.has(DateTimePart.DAY);
    }

    private void resolveTime() {
        int hour;
        if (reading.has(PatternField.HOUR)) {
            hour = reading.get(PatternField.HOUR, 0);
        } else if (reading.has(PatternField.CLOCK_HOUR)) {
            hour = within(PatternField.CLOCK_HOUR, 1, 24) % 24;
        } else if (reading.has(PatternField.HALF_DAY_HOUR)) {
            hour = ofHalfDay(within(PatternField.HALF_DAY_HOUR, 0, 11));
        } else if (reading.has(PatternField.HALF_DAY_CLOCK_HOUR)) {
            hour = ofHalfDay(within(PatternField.HALF_DAY_CLOCK_HOUR, 1, 12) % 12);
        } else {
            return;
        }
        parts.setTime(
                hour,
                reading.get(PatternField.MINUTE, 0),
                reading.get(PatternField.SECOND, 0),
                reading.get(PatternField.NANO, 0));
        require(allows(PatternField.HOURS, hour));
    }

    private int ofHalfDay(int hour) {
        boolean early = allows(PatternField.HOURS, hour);
        if (early && allows(PatternField.HOURS, hour + 12)) {
            LocalTime time = LocalTime.of(hour, Math.min(59, reading.get(PatternField.MINUTE, 0)));
            throw TimeReason.TWO_READINGS.refuse(time, time.plusHours(12));
        }
        return early ? hour : hour + 12;
    }

    private int within(PatternField hour, int lowest, int highest) {
        int value = reading.get(hour, 0);
        if (value < lowest || value > highest) {
            throw TimeReason.NO_SUCH_HOUR.refuse(lowest, highest);
        }
        return value;
    }

    private int only(PatternField slot) {
        int bits = reading.get(slot, 0);
        if (Integer.bitCount(bits) > 1) {
            throw TimeReason.SHARED_NAME.refuse();
        }
        return Integer.numberOfTrailingZeros(bits);
    }

    private boolean allows(PatternField slot, int value) {
        return (reading.get(slot, -1) & (1 << value)) != 0;
    }

    private void requireValue(PatternField slot, LocalDate date, TemporalField field) {
        require(!reading.has(slot) || reading.get(slot, 0) == date.get(field));
    }

    private static void require(boolean agrees) {
        if (!agrees) {
            throw TimeReason.CONTRADICTION.refuse();
        }
    }
}
