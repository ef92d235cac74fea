package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.kind.Part;
import dev.typebridge.internal.builtin.time.kind.Parts;
import dev.typebridge.internal.builtin.time.kind.Place;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;

/** Works out the date and the time from the fields that were read, all of which must agree. */
record Resolver(Reading reading, WeekFields weeks, Parts parts) {

    private static final int BEFORE_CHRIST = 1;

    static Parts resolve(Reading reading, WeekFields weeks) {
        Resolver resolver = new Resolver(reading, weeks, new Parts().withOptionalTime());
        require(!reading.isContradictory());
        resolver.resolveDate();
        resolver.resolveTime();
        Place place = resolver.parts.place();
        place.setOffset(reading.offset);
        place.setRegion(reading.region);
        place.setName(reading.zoneName);
        return resolver.parts;
    }

    private void resolveDate() {
        int yearOfEra = reading.get(Slot.YEAR, 0);
        int year = reading.get(Slot.ERAS, 0) == BEFORE_CHRIST ? 1 - yearOfEra : yearOfEra;
        if (reading.has(Slot.YEAR)) {
            parts.setYear(year);
        }
        if (reading.has(Slot.MONTH) || reading.has(Slot.MONTHS)) {
            parts.setMonth(reading.has(Slot.MONTH) ? reading.get(Slot.MONTH, 0) : only(Slot.MONTHS));
        }
        if (reading.has(Slot.DAY)) {
            parts.setDay(reading.get(Slot.DAY, 0));
        }
        parts.setWeekdays(reading.get(Slot.WEEKDAYS, 0));
        if (!isWhole() && reading.has(Slot.YEAR) && reading.has(Slot.DAY_OF_YEAR)) {
            parts.setDate(Dates.ofYearDay(year, reading.get(Slot.DAY_OF_YEAR, 0)));
        } else if (!isWhole() && reading.has(Slot.WEEK_YEAR) && reading.has(Slot.WEEK) && reading.has(Slot.WEEKDAYS)) {
            DayOfWeek day = DayOfWeek.of(only(Slot.WEEKDAYS));
            parts.setDate(Dates.ofWeek(weeks, reading.get(Slot.WEEK_YEAR, 0), reading.get(Slot.WEEK, 0), day));
        }
        if (isWhole()) {
            LocalDate date = parts.date();
            require(!reading.has(Slot.YEAR) || date.getYear() == year);
            requireValue(Slot.MONTH, date, ChronoField.MONTH_OF_YEAR);
            requireValue(Slot.DAY, date, ChronoField.DAY_OF_MONTH);
            requireValue(Slot.DAY_OF_YEAR, date, ChronoField.DAY_OF_YEAR);
            requireValue(Slot.WEEK, date, weeks.weekOfWeekBasedYear());
            requireValue(Slot.WEEK_YEAR, date, weeks.weekBasedYear());
            require(allows(Slot.MONTHS, date.getMonthValue()));
            require(allows(Slot.QUARTERS, (date.getMonthValue() + 2) / 3));
        }
    }

    private boolean isWhole() {
        return parts.has(Part.YEAR) && parts.has(Part.MONTH) && parts.has(Part.DAY);
    }

    private void resolveTime() {
        int hour;
        if (reading.has(Slot.HOUR)) {
            hour = reading.get(Slot.HOUR, 0);
        } else if (reading.has(Slot.CLOCK_HOUR)) {
            hour = within(Slot.CLOCK_HOUR, 1, 24) % 24;
        } else if (reading.has(Slot.HALF_DAY_HOUR)) {
            hour = ofHalfDay(within(Slot.HALF_DAY_HOUR, 0, 11));
        } else if (reading.has(Slot.HALF_DAY_CLOCK_HOUR)) {
            hour = ofHalfDay(within(Slot.HALF_DAY_CLOCK_HOUR, 1, 12) % 12);
        } else {
            return;
        }
        parts.setTime(hour, reading.get(Slot.MINUTE, 0), reading.get(Slot.SECOND, 0), reading.get(Slot.NANO, 0));
        require(allows(Slot.HOURS, hour));
    }

    private int ofHalfDay(int hour) {
        boolean early = allows(Slot.HOURS, hour);
        if (early && allows(Slot.HOURS, hour + 12)) {
            LocalTime time = LocalTime.of(hour, Math.min(59, reading.get(Slot.MINUTE, 0)));
            throw TimeReason.TWO_READINGS.refuse(time, time.plusHours(12));
        }
        return early ? hour : hour + 12;
    }

    private int within(Slot hour, int lowest, int highest) {
        int value = reading.get(hour, 0);
        if (value < lowest || value > highest) {
            throw TimeReason.NO_SUCH_HOUR.refuse(lowest, highest);
        }
        return value;
    }

    private int only(Slot slot) {
        int bits = reading.get(slot, 0);
        if (Integer.bitCount(bits) > 1) {
            throw TimeReason.SHARED_NAME.refuse();
        }
        return Integer.numberOfTrailingZeros(bits);
    }

    private boolean allows(Slot slot, int value) {
        return (reading.get(slot, -1) & (1 << value)) != 0;
    }

    private void requireValue(Slot slot, LocalDate date, TemporalField field) {
        require(!reading.has(slot) || reading.get(slot, 0) == date.get(field));
    }

    private static void require(boolean agrees) {
        if (!agrees) {
            throw TimeReason.CONTRADICTION.refuse();
        }
    }
}
