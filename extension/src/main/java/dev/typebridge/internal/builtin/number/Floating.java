package dev.typebridge.internal.builtin.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The two binary types, which hold most decimals only approximately. */
enum Floating {
    FLOAT(6, "3.4E38", "1.4E-45"),
    DOUBLE(15, "1.79E308", "4.9E-324");

    /** A decimal with no more digits than this always comes back unchanged. */
    private final int safeDigits;

    private final String greatest;
    private final String smallest;

    Floating(int safeDigits, String greatest, String smallest) {
        this.safeDigits = safeDigits;
        this.greatest = greatest;
        this.smallest = smallest;
    }

    /** Reads a well-formed numeral, decimal or hexadecimal, unless it would turn into an infinity or into zero. */
    Number nearest(String numeral) {
        Number value = parse(numeral);
        if (Double.isInfinite(value.doubleValue())) {
            throw NumberReason.RANGE.refuse("-" + greatest, greatest);
        }
        if (value.doubleValue() == 0 && !isZero(numeral)) {
            throw NumberReason.TOO_SMALL.refuse(smallest);
        }
        return value;
    }

    Number exactly(long value) {
        Number near = this == FLOAT ? (Number) Float.valueOf((float) value) : (Number) Double.valueOf((double) value);
        // The cast back saturates, which would hide that the greatest long was rounded up.
        if (near.longValue() != value || value == Long.MAX_VALUE) {
            throw NumberReason.LOST_DIGITS.refuse(safeDigits);
        }
        return near;
    }

    /** Accepts a decimal that the result either equals or prints as. */
    Number exactly(BigDecimal value) {
        Number near = nearest(value.toString());
        if (shortest(near).compareTo(value) != 0 && new BigDecimal(near.doubleValue()).compareTo(value) != 0) {
            throw NumberReason.LOST_DIGITS.refuse(safeDigits);
        }
        return near;
    }

    /** Gives the decimal that a finite value stands for. Before Java 19, toString may add digits: 2e23 gets 17. */
    BigDecimal shortest(Number value) {
        BigDecimal printed = new BigDecimal(value.toString());
        for (int digits = safeDigits; digits < printed.precision(); digits++) {
            BigDecimal rounded =
                    new BigDecimal(value.doubleValue()).round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.compareTo(printed) != 0 && parse(rounded.toString()).equals(value)) {
                return rounded.stripTrailingZeros();
            }
        }
        return printed;
    }

    private Number parse(String numeral) {
        return this == FLOAT ? (Number) Float.valueOf(numeral) : (Number) Double.valueOf(numeral);
    }

    private static boolean isZero(String numeral) {
        boolean hexadecimal = false;
        for (int i = 0; i < numeral.length(); i++) {
            char c = Character.toLowerCase(numeral.charAt(i));
            hexadecimal |= c == 'x';
            if (c == (hexadecimal ? 'p' : 'e')) {
                break;
            }
            if (Character.digit(c, 16) > 0) {
                return false;
            }
        }
        return true;
    }
}
