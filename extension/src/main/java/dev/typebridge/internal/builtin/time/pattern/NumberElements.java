package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Digits;
import java.time.temporal.WeekFields;
import java.util.List;

/** Reads the numbers of a pattern, also where nothing stands between them. */
final class NumberElements {

    private NumberElements() {}

    static Element of(List<Token> tokens, int index, WeekFields weeks) {
        Token token = tokens.get(index);
        int reserved = 0;
        int end = index + 1;
        for (; end < tokens.size() && tokens.get(end).isNumber(); end++) {
            reserved += width(tokens.get(end));
        }
        // Digits that an optional section may claim leave no way to tell how long this number is.
        boolean open = end + 1 < tokens.size()
                && tokens.get(end).symbol() == '['
                && tokens.get(end + 1).isNumber();
        boolean packed = reserved > 0 || open || followsNumber(tokens, index);
        if (token.isOneOf("yuY")) {
            return year(token, reserved, open);
        }
        if (token.isOneOf("Sn")) {
            boolean decimal = index > 0 && tokens.get(index - 1).text().matches(".*[.,]");
            return fraction(decimal && !packed ? 1 : token.count(), token.count());
        }
        // 10:5 could be a slip for 10:05 or for 10:50, so minutes and seconds keep their zero.
        int fewest = packed || token.isOneOf("ms") ? token.count() : 1;
        int most = Math.max(token.count(), token.symbol() == 'D' ? 3 : 2);
        return number(token, fewest, most, reserved, weeks);
    }

    private static boolean followsNumber(List<Token> tokens, int index) {
        int before = index > 0 && tokens.get(index - 1).symbol() == '[' ? index - 2 : index - 1;
        return before >= 0 && tokens.get(before).isNumber();
    }

    private static int width(Token token) {
        return token.isOneOf("yuY") && !token.isShortYear() ? Math.max(4, token.count()) : token.count();
    }

    private static Element number(Token token, int fewest, int most, int reserved, WeekFields weeks) {
        PatternField slot = slot(token.symbol());
        return reading -> {
            int digits = Math.min(most, reading.cursor.digitsAhead() - reserved);
            if (digits < fewest) {
                return false;
            }
            int value = reading.cursor.takeNumber(digits);
            if (slot == PatternField.WEEKDAYS) {
                reading.set(
                        slot, 1 << weeks.getFirstDayOfWeek().plus(value - 1L).getValue());
                return value >= 1 && value <= 7;
            }
            reading.set(slot, slot == PatternField.QUARTERS ? 1 << value : value);
            return slot != PatternField.QUARTERS || value <= 4;
        };
    }

    private static Element year(Token token, int reserved, boolean open) {
        PatternField slot = token.symbol() == 'Y' ? PatternField.WEEK_YEAR : PatternField.YEAR;
        boolean mayBeShort = token.isShortYear();
        int full = Math.max(4, token.count());
        return reading -> {
            Cursor cursor = reading.cursor;
            int sign = cursor.take("-") ? -1 : cursor.take("+") ? 1 : 0;
            int digits = cursor.digitsAhead() - reserved;
            if (mayBeShort && sign == 0 && digits >= 2 && (digits < full || open)) {
                reading.set(slot, Dates.yearEndingIn(cursor.takeNumber(2)));
                return true;
            }
            if (digits < full || (sign != 0 && digits > 9)) {
                return false;
            }
            reading.set(slot, sign == 0 ? cursor.takeNumber(full) : sign * cursor.takeNumber(digits));
            return true;
        };
    }

    private static Element fraction(int fewest, int most) {
        return reading -> {
            int places = Math.min(most, reading.cursor.digitsAhead());
            if (places >= fewest) {
                reading.set(PatternField.NANO, Digits.nanos(reading.cursor.takeNumber(places), places));
            }
            return places >= fewest;
        };
    }

    private static PatternField slot(char letter) {
        return switch (letter) {
            case 'M', 'L' -> PatternField.MONTH;
            case 'd' -> PatternField.DAY;
            case 'D' -> PatternField.DAY_OF_YEAR;
            case 'w' -> PatternField.WEEK;
            case 'Q', 'q' -> PatternField.QUARTERS;
            case 'e', 'c' -> PatternField.WEEKDAYS;
            case 'H' -> PatternField.HOUR;
            case 'k' -> PatternField.CLOCK_HOUR;
            case 'K' -> PatternField.HALF_DAY_HOUR;
            case 'h' -> PatternField.HALF_DAY_CLOCK_HOUR;
            case 'm' -> PatternField.MINUTE;
            default -> PatternField.SECOND;
        };
    }
}
