package dev.typebridge.internal.builtin.number;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.type.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in number types, and how a value gets into each without changing. */
public enum NumberType {
    BYTE(Byte.class),
    SHORT(Short.class),
    INT(Integer.class),
    LONG(Long.class),
    ATOMIC_INT(AtomicInteger.class),
    ATOMIC_LONG(AtomicLong.class),
    BIG_INTEGER(BigInteger.class),
    FLOAT(Float.class),
    DOUBLE(Double.class),
    BIG_DECIMAL(BigDecimal.class),
    NUMBER(Number.class);

    private static final int LONG_DIGITS = 19;

    private final Class<? extends Number> type;

    NumberType(Class<? extends Number> type) {
        this.type = type;
    }

    public static Optional<NumberType> of(TypeRef<?> declared) {
        Class<?> boxed = Types.boxed(declared);
        return Stream.of(values()).filter(candidate -> candidate.type == boxed).findFirst();
    }

    public boolean isWhole() {
        return compareTo(BIG_INTEGER) <= 0;
    }

    boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Gives the same number in this type, or refuses. */
    public Number cast(Number value, Limits limits) {
        Number known = Decimals.standard(value);
        if (known instanceof BigDecimal decimal) {
            return fromDecimal(decimal, limits);
        }
        if (known instanceof BigInteger whole) {
            return fromDecimal(new BigDecimal(whole), limits);
        }
        return known instanceof Double || known instanceof Float
                ? fromFloating(known, limits)
                : fromLong(known.longValue());
    }

    /** Gives a number that must lie in a range from zero up, such as a position. */
    public static int index(Number value, int last, Limits limits) {
        double roughly = value.doubleValue();
        if (roughly < 0 || roughly > last) {
            throw NumberReason.RANGE.refuse(0, last);
        }
        return INT.cast(value, limits).intValue();
    }

    /** Gives a decimal in this type where that is plain to see, and else null. */
    @Nullable
    Number ifItHolds(long digits, int scale) {
        if (this == INT) {
            return scale == 0 && (int) digits == digits ? Integer.valueOf((int) digits) : null;
        }
        if (this == BIG_DECIMAL || this == NUMBER) {
            return BigDecimal.valueOf(digits, scale);
        }
        if (this == LONG) {
            return scale == 0 ? Long.valueOf(digits) : null;
        }
        return scale == 0 && isWhole() && digits >= least() && digits <= greatest() ? fromLong(digits) : null;
    }

    Number fromLong(long value) {
        if (value < least() || value > greatest()) {
            throw outOfRange();
        }
        return switch (this) {
            case BYTE -> Byte.valueOf((byte) value);
            case SHORT -> Short.valueOf((short) value);
            case INT -> Integer.valueOf((int) value);
            case LONG -> Long.valueOf(value);
            case ATOMIC_INT -> new AtomicInteger((int) value);
            case ATOMIC_LONG -> new AtomicLong(value);
            case BIG_INTEGER -> BigInteger.valueOf(value);
            case FLOAT -> Floating.FLOAT.exactly(value);
            case DOUBLE -> Floating.DOUBLE.exactly(value);
            case BIG_DECIMAL, NUMBER -> BigDecimal.valueOf(value);
        };
    }

    Number fromDecimal(BigDecimal value, Limits limits) {
        if (!isWhole()) {
            return isFloating() ? floating().exactly(value) : value;
        }
        if (value.signum() == 0) {
            return fromLong(0);
        }
        // Looking at the size first keeps an enormous exponent from ever being multiplied out.
        long wholeDigits = (long) value.precision() - value.scale();
        if (this != BIG_INTEGER && wholeDigits > LONG_DIGITS) {
            throw outOfRange();
        }
        if (value.scale() < 0 && wholeDigits > limits.digits()) {
            throw NumberReason.TOO_MANY_DIGITS.refuse(limits.digits());
        }
        Budget.charge(Weights.ofDigits(wholeDigits));
        BigInteger whole = wholeDigits > 0 ? value.toBigInteger() : BigInteger.ZERO;
        if (new BigDecimal(whole).compareTo(value) != 0) {
            throw NumberReason.FRACTION.refuse();
        }
        if (this == BIG_INTEGER) {
            return whole;
        }
        if (whole.bitLength() >= Long.SIZE) {
            throw outOfRange();
        }
        return fromLong(whole.longValue());
    }

    private Number fromFloating(Number value, Limits limits) {
        double wide = value.doubleValue();
        if (!Double.isFinite(wide) || (wide == 0 && isFloating())) {
            return special(wide);
        }
        if (this == FLOAT && (float) wide == wide) {
            return Float.valueOf((float) wide);
        }
        // A whole value keeps every bit, so that a long comes back from a double as it went in.
        boolean whole = wide == Math.rint(wide) && Math.abs(wide) <= 0x1p63;
        return fromDecimal(whole && this != BIG_DECIMAL ? new BigDecimal(wide) : Decimals.of(value), limits);
    }

    /** Takes what a decimal cannot hold: an infinity, NaN, or a zero with a sign. */
    Number special(double value) {
        return switch (this) {
            case FLOAT -> Float.valueOf((float) value);
            case DOUBLE, NUMBER -> Double.valueOf(value);
            default -> throw NumberReason.NOT_FINITE.refuse();
        };
    }

    /** Takes a well-formed numeral in ASCII. Unlike a value, a numeral stands for the nearest float or double. */
    Number fromNumeral(String numeral, Limits limits) {
        return isFloating() ? floating().nearest(numeral) : fromDecimal(new BigDecimal(numeral), limits);
    }

    private Floating floating() {
        return this == FLOAT ? Floating.FLOAT : Floating.DOUBLE;
    }

    private long greatest() {
        return switch (this) {
            case BYTE -> Byte.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            case INT, ATOMIC_INT -> Integer.MAX_VALUE;
            default -> Long.MAX_VALUE;
        };
    }

    private long least() {
        return -greatest() - 1;
    }

    private Refusal outOfRange() {
        return NumberReason.RANGE.refuse(least(), greatest());
    }
}
