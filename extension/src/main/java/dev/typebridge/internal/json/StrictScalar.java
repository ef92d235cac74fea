package dev.typebridge.internal.json;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.type.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads a type that JSON libraries read loosely: they wrap a number that is too great, drop a fraction, take any word for
 * false, and roll a date over. The application's converters have no say here, since JSON has its own spelling of these.
 */
public final class StrictScalar {

    private static final Set<Class<?>> WHOLE =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
    private static final Set<Class<?>> OTHERS = Set.of(
            Float.class,
            Double.class,
            BigDecimal.class,
            Boolean.class,
            Character.class,
            UUID.class,
            Locale.class,
            TimeZone.class);
    private static final Map<Class<?>, Class<?>> HOLDERS = Map.of(
            OptionalInt.class, Integer.class,
            OptionalLong.class, Long.class,
            OptionalDouble.class, Double.class,
            AtomicInteger.class, Integer.class,
            AtomicLong.class, Long.class,
            AtomicBoolean.class, Boolean.class);

    /** JSON has no such numbers, so libraries write them as strings. */
    private static final Map<String, Double> NOT_FINITE =
            Map.of("NaN", Double.NaN, "Infinity", Double.POSITIVE_INFINITY, "-Infinity", Double.NEGATIVE_INFINITY);

    private final Class<?> type;
    private final boolean primitive;
    private final Converter<String, ?> fromText;
    private final @Nullable Converter<String, ?> fromDecimal;

    private StrictScalar(Class<?> type, boolean primitive) {
        Converters builtIn = Converters.defaults();
        this.type = type;
        this.primitive = primitive;
        this.fromText = builtIn.converter(Types.STRING, TypeRef.of(type));
        if (WHOLE.contains(type)) {
            TypeRef<BigDecimal> decimal = TypeRef.of(BigDecimal.class);
            Converter<String, BigDecimal> parse = builtIn.converter(Types.STRING, decimal);
            Converter<BigDecimal, ?> narrow = builtIn.converter(decimal, TypeRef.of(type));
            this.fromDecimal = text -> narrow.convert(Objects.requireNonNull(parse.convert(text)));
        } else {
            this.fromDecimal = null;
        }
    }

    /** Gives the reader for a type, or null if JSON libraries can be trusted with it. */
    public static @Nullable StrictScalar of(Class<?> raw) {
        Class<?> type = HOLDERS.getOrDefault(raw, Types.boxed(TypeRef.of(raw)));
        return WHOLE.contains(type) || OTHERS.contains(type) ? new StrictScalar(type, raw.isPrimitive()) : null;
    }

    /** Tells whether the type is a number or a boolean, which JSON writes without quotes. */
    public boolean isLiteral() {
        return type == Boolean.class || Number.class.isAssignableFrom(type);
    }

    /** Reads JSON's null. */
    public void readNull() {
        if (primitive) {
            throw GeneralReason.REQUIRED.refuse();
        }
    }

    /** Reads a number, {@code true} or {@code false}, as it was written. */
    public @Nullable Object readLiteral(String text) {
        if (!isLiteral()) {
            throw BodyReason.NOT_TEXT.refuse();
        }
        // In a JSON number a point never marks thousands, as it might in text.
        boolean hasDecimals = text.indexOf('.') >= 0 || text.indexOf('E') >= 0 || text.indexOf('e') >= 0;
        boolean isNumber = text.charAt(0) <= '9';
        return fromDecimal != null && isNumber && hasDecimals ? fromDecimal.convert(text) : fromText.convert(text);
    }

    /** Reads a string or a key; null if it is blank. */
    public @Nullable Object readText(String text) {
        if (type == Character.class && text.length() == 1) {
            return text.charAt(0);
        }
        Double notFinite = type == Double.class || type == Float.class ? NOT_FINITE.get(text) : null;
        if (notFinite != null) {
            return type == Float.class ? (Object) notFinite.floatValue() : (Object) notFinite;
        }
        Object value = fromText.convert(text);
        if (value == null) {
            readNull();
        }
        return value;
    }

    /** Tells whether a value is one that only a string can hold. */
    public static boolean isNotFinite(Object value) {
        return (value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue());
    }
}
