package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Digits;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date, or a part of one, that may have words in it. */
final class DateSpelling {

    /** At either end of the text. The "th" of an ordinal is not Thursday. */
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(?:([a-z]{2,10})(?![a-z])\\.?,? ?)|,? ?\\(?(?:(?<![a-z])(?!(?<=\\d)th\\b)([a-z]{2,10})\\.?|(星期.|周.|.曜日|.요일))\\)?$| ?(\\(.\\))$");

    private static final Pattern CJK =
            Pattern.compile("(?:(\\d{1,4}) ?[年년] ?)?(?:(\\d{1,2}) ?[月월] ?(?:(\\d{1,2}) ?[日号號일]?)?)?");
    private static final Pattern TOKEN = Pattern.compile(
            "(?:(\\d{1,9}+)(st|nd|rd|th|er|º|°)?(?!\\d)|'(\\d\\d)|([a-z]{2,12}+))\\.?(?: ?,)? ?(?:[-/] ?(?=.))?");

    private final ParsedDateTime parts;
    private final TemporalKind kind;
    private final List<String> numbers = new ArrayList<>();

    private DateSpelling(ParsedDateTime parts, TemporalKind kind) {
        this.parts = parts;
        this.kind = kind;
    }

    static void read(String text, ParsedDateTime parts, TemporalKind kind) {
        DateSpelling spelling = new DateSpelling(parts, kind);
        String date = spelling.withoutWeekday(text.endsWith(",") ? text.substring(0, text.length() - 1) : text);
        if (!date.isEmpty() && !NumericDates.read(date, parts, kind) && !spelling.readCjk(date)) {
            spelling.readWords(date);
        }
    }

    private String withoutWeekday(String text) {
        Matcher match = WEEKDAY.matcher(text);
        while (match.find()) {
            for (int group = 1; group <= match.groupCount(); group++) {
                DayOfWeek day = match.group(group) == null ? null : CalendarWords.weekday(match.group(group));
                if (day != null) {
                    parts.setWeekday(day);
                    return text.substring(0, match.start()) + text.substring(match.end());
                }
            }
        }
        return text;
    }

    private boolean readCjk(String text) {
        Matcher match = CJK.matcher(text);
        if (!match.matches()) {
            return false;
        }
        if (match.group(1) != null) {
            parts.setYear(NumericDates.year(match.group(1), kind));
        }
        if (match.group(2) != null) {
            parts.setMonth(Digits.of(match, 2));
        }
        if (match.group(3) != null) {
            parts.setDay(Digits.of(match, 3));
        }
        return true;
    }

    private void readWords(String text) {
        Cursor cursor = new Cursor(text, 0);
        while (!cursor.atEnd()) {
            Matcher token = cursor.take(TOKEN);
            if (token == null) {
                throw kind.unreadable();
            }
            if (token.group(4) != null) {
                readWord(token.group(4));
            } else if (token.group(3) != null) {
                throw TimeReason.SHORT_YEAR.refuse(kind.example());
            } else if (token.group(2) != null) {
                setDay(token.group(1));
            } else {
                numbers.add(token.group(1));
            }
        }
        if (!parts.has(DateTimePart.MONTH) && !(numbers.isEmpty() && !parts.has(DateTimePart.DAY))) {
            throw kind.unreadable();
        }
        placeNumbers();
    }

    private void readWord(String word) {
        Month month = CalendarWords.month(word);
        DayOfWeek weekday = CalendarWords.weekday(word);
        if (month != null && !parts.has(DateTimePart.MONTH)) {
            parts.setMonth(month.getValue());
        } else if (weekday != null && !parts.has(DateTimePart.WEEKDAY)) {
            parts.setWeekday(weekday);
        } else if (!CalendarWords.isFiller(word)) {
            throw kind.unreadable()
                    .unlessBetter(() -> CalendarWords.nearest(word, kind)
                            .filter(name -> month == null && weekday == null)
                            .map(TimeReason.MISSPELT_NAME::phrase));
        }
    }

    /** Beside a month's name, a long number is the year and the first short one is the day. */
    private void placeNumbers() {
        for (String number : numbers) {
            if (number.length() <= 2 && !parts.has(DateTimePart.DAY) && kind != TemporalKind.YEAR_MONTH) {
                setDay(number);
            } else if (parts.has(DateTimePart.YEAR)) {
                setDay(number);
            } else if (number.length() == 2 && parts.has(DateTimePart.WEEKDAY)) {
                // HTTP's obsolete form. A wrong guess at the century is caught by the day of the week.
                parts.setYear(Dates.yearEndingIn(Integer.parseInt(number)));
            } else if (number.length() <= 2 && !parts.has(DateTimePart.DAY) && numbers.size() > 1) {
                setDay(number);
            } else {
                parts.setYear(NumericDates.year(number, kind));
            }
        }
    }

    private void setDay(String number) {
        if (parts.has(DateTimePart.DAY) || number.length() > 2) {
            throw kind.unreadable();
        }
        parts.setDay(Integer.parseInt(number));
    }
}
