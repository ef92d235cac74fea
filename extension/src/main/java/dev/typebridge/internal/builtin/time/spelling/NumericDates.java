package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.reason.CalendarPhrases;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Digits;
import java.time.DayOfWeek;
import java.time.MonthDay;
import java.time.temporal.WeekFields;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date, or a part of one, that is written in numbers alone. */
final class NumericDates {

    private static final Pattern SIGNED = Pattern.compile("([+-]\\d{4,9})(?:-(\\d\\d)(?:-(\\d\\d))?)?");
    private static final Pattern THREE = Pattern.compile("(\\d{1,4}) ?([-/. ]) ?(\\d{1,2}) ?\\2 ?(\\d{1,4})\\.?");
    private static final Pattern TWO = Pattern.compile("(\\d{1,4}) ?[-/. ] ?(\\d\\d?|\\d{4})\\.?");
    private static final Pattern YEARLESS = Pattern.compile("--(\\d\\d)(?:-?(\\d\\d))?");
    private static final Pattern WEEK_DATE = Pattern.compile("(\\d{4})-?w(\\d\\d)-?([1-7])");
    private static final Pattern YEAR_DAY = Pattern.compile("(\\d{4})-(\\d{3})");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");
    private static final int SHORTEST_EPOCH = 9;

    private NumericDates() {}

    /** Tells whether the text has one of the numeric forms. */
    static boolean read(String text, ParsedDateTime parts, TemporalKind kind) {
        Matcher match = THREE.matcher(text);
        if (match.matches()) {
            readThree(match.group(1), Digits.of(match, 3), match.group(4), parts, kind);
        } else if (match.usePattern(TWO).matches()) {
            readTwo(match.group(1), match.group(2), parts, kind);
        } else if (match.usePattern(SIGNED).matches()) {
            parts.setYear(Digits.of(match, 1));
            readMonthAndDay(match, 2, parts);
        } else if (match.usePattern(YEARLESS).matches()) {
            readMonthAndDay(match, 1, parts);
        } else if (match.usePattern(WEEK_DATE).matches()) {
            DayOfWeek day = DayOfWeek.of(Digits.of(match, 3));
            parts.setDate(Dates.ofWeek(WeekFields.ISO, Digits.of(match, 1), Digits.of(match, 2), day));
        } else if (match.usePattern(YEAR_DAY).matches()) {
            parts.setDate(Dates.ofYearDay(Digits.of(match, 1), Digits.of(match, 2)));
        } else if (match.usePattern(NUMBER).matches()) {
            readOne(text, parts, kind);
        } else {
            return false;
        }
        return true;
    }

    /** A year has four digits. Two leave the century open, and any other count is a slip. */
    static int year(String digits, TemporalKind kind) {
        if (digits.length() != 4) {
            throw digits.length() < 4 ? TimeReason.SHORT_YEAR.refuse(kind.example()) : kind.unreadable();
        }
        return Integer.parseInt(digits);
    }

    private static void readMonthAndDay(Matcher match, int monthGroup, ParsedDateTime parts) {
        if (match.group(monthGroup) != null) {
            parts.setMonth(Digits.of(match, monthGroup));
        }
        if (match.group(monthGroup + 1) != null) {
            parts.setDay(Digits.of(match, monthGroup + 1));
        }
    }

    private static void readThree(String first, int middle, String last, ParsedDateTime parts, TemporalKind kind) {
        if (!kind.holds(DateTimePart.MONTH) && first.length() < 4 && last.length() < 4) {
            throw kind.unreadable();
        }
        if (first.length() > 2) {
            if (last.length() > 2) {
                throw kind.unreadable();
            }
            parts.setDate(year(first, kind), middle, Integer.parseInt(last));
        } else {
            int year = year(last, kind);
            parts.setYear(year);
            readEitherOrder(Integer.parseInt(first), middle, parts, day -> day.atYear(year));
        }
    }

    private static void readTwo(String first, String last, ParsedDateTime parts, TemporalKind kind) {
        boolean yearFirst = first.length() > 2;
        if (kind == TemporalKind.MONTH_DAY && !yearFirst && last.length() <= 2) {
            readEitherOrder(Integer.parseInt(first), Integer.parseInt(last), parts, day -> day);
        } else if (kind == TemporalKind.YEAR_MONTH
                || (kind.holds(DateTimePart.YEAR) && first.length() == 4 && last.length() == 2)) {
            parts.setYear(year(yearFirst ? first : last, kind));
            parts.setMonth(Integer.parseInt(yearFirst ? last : first));
        } else {
            throw kind.unreadable();
        }
    }

    /** Day and month may come in either order, so they are read only if the numbers themselves tell which is which. */
    private static void readEitherOrder(int first, int second, ParsedDateTime parts, Function<MonthDay, Object> iso) {
        int smaller = Math.min(first, second);
        int greater = Math.max(first, second);
        if (smaller >= 1 && greater <= 12 && first != second) {
            MonthDay dayFirst = MonthDay.of(second, first);
            MonthDay monthFirst = MonthDay.of(first, second);
            throw TimeReason.DAY_OR_MONTH.refuse(
                    CalendarPhrases.of(dayFirst),
                    CalendarPhrases.of(monthFirst),
                    iso.apply(dayFirst),
                    iso.apply(monthFirst));
        }
        parts.setMonth(smaller);
        parts.setDay(greater);
    }

    private static void readOne(String number, ParsedDateTime parts, TemporalKind kind) {
        int length = number.length();
        if (kind.holds(DateTimePart.DAY) && length >= SHORTEST_EPOCH) {
            throw TimeReason.BARE_NUMBER.refuse(kind.example());
        }
        if (number.startsWith("-") || number.contains(".")) {
            throw kind.unreadable();
        }
        if (length == 8 && number.charAt(0) != '0') {
            int packed = Integer.parseInt(number);
            parts.setDate(packed / 10_000, packed / 100 % 100, packed % 100);
        } else if (kind == TemporalKind.YEAR_MONTH
                && length == 6
                && (number.startsWith("19") || number.startsWith("2"))) {
            readTwo(number.substring(0, 4), number.substring(4), parts, kind);
        } else if (kind == TemporalKind.YEAR) {
            parts.setYear(length == 3 ? Integer.parseInt(number) : year(number, kind));
        } else if (kind == TemporalKind.MONTH && length <= 2) {
            parts.setMonth(Integer.parseInt(number));
        } else if (kind == TemporalKind.DAY_OF_WEEK && length == 1) {
            throw TimeReason.WEEKDAY_NUMBER.refuse(kind.example());
        } else {
            throw kind.unreadable();
        }
    }
}
