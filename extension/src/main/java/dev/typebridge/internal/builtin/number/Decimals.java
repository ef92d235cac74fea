package dev.typebridge.internal.builtin.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/** Tells which decimal a number of any class stands for. */
final class Decimals {

    /** Up to this many decimals, 0.00000001 reads better than 1E-8. */
    private static final int PLAIN_SCALE = 32;

    private Decimals() {}

    /** Gives an immutable JDK number of the same value. */
    static Number standard(Number value) {
        if (value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof BigDecimal
                || value instanceof BigInteger
                || value instanceof Float
                || value instanceof Short
                || value instanceof Byte) {
            return value;
        }
        if (value instanceof AtomicInteger || value instanceof AtomicLong || value instanceof LongAdder) {
            return Long.valueOf(value.longValue());
        }
        return foreign(value);
    }

    /** Only its text can tell all the digits of an unknown class. It is believed if it agrees with the value. */
    private static Number foreign(Number value) {
        double wide = value.doubleValue();
        try {
            BigDecimal printed = new BigDecimal(value.toString());
            if (printed.doubleValue() == wide) {
                return printed;
            }
        } catch (NumberFormatException noNumeral) {
            // A fraction such as 1/3, or no toString at all: the accessors below are all there is.
        }
        long whole = value.longValue();
        return (double) whole == wide && Math.abs(wide) < 0x1p63
                ? (Number) Long.valueOf(whole)
                : (Number) Double.valueOf(wide);
    }

    /** Takes a finite result of {@link #standard}. */
    static BigDecimal of(Number value) {
        if (value instanceof BigDecimal decimal) {
            return decimal;
        }
        if (value instanceof BigInteger whole) {
            return new BigDecimal(whole);
        }
        if (value instanceof Double) {
            return Floating.DOUBLE.shortest(value);
        }
        return value instanceof Float ? Floating.FLOAT.shortest(value) : BigDecimal.valueOf(value.longValue());
    }

    static String print(Number value) {
        Number known = standard(value);
        return known instanceof BigDecimal decimal && decimal.scale() > 0 && decimal.scale() <= PLAIN_SCALE
                ? decimal.toPlainString()
                : known.toString();
    }
}
