package dev.typebridge.internal.type.hashing;

import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A hash of a value's content, under a random seed, so that a client cannot choose values that collide. It agrees with
 * {@code equals}: where the meaning of that is not known, it falls back on {@code hashCode}.
 */
final class ContentHash {

    /** Like those of {@code java.time}, equal values of these classes print alike. */
    private static final Set<Class<?>> PRINTED = Set.of(
            String.class, Long.class, Double.class, BigInteger.class, BigDecimal.class, UUID.class, Locale.class);

    private final long seed = ThreadLocalRandom.current().nextLong();
    private final Map<Class<?>, Optional<List<Field>>> records = new ConcurrentHashMap<>();

    /** Tells whether the hash of a value may say more than its hash code. */
    boolean looksInto(@Nullable Object value) {
        return value != null
                && (isPrinted(value.getClass())
                        || value instanceof List<?>
                        || value instanceof Set<?>
                        || value instanceof Map<?, ?>
                        || value instanceof Optional<?>
                        || componentsOf(value) != null);
    }

    long of(@Nullable Object value) {
        if (value == null) {
            return seed;
        }
        if (isPrinted(value.getClass())) {
            return value.toString().chars().asLongStream().reduce(seed, ContentHash::mix);
        }
        if (value instanceof Optional<?> optional) {
            return mix(seed, of(optional.orElse(null)));
        }
        if (value instanceof Set<?> set) {
            return mix(seed, set.stream().mapToLong(this::of).sum());
        }
        if (value instanceof Map<?, ?> map) {
            return mix(
                    seed,
                    map.entrySet().stream()
                            .mapToLong(entry -> mix(mix(seed, of(entry.getKey())), of(entry.getValue())))
                            .sum());
        }
        List<?> parts = value instanceof List<?> list ? list : componentsOf(value);
        return parts == null
                ? mix(seed, value.hashCode())
                : parts.stream().mapToLong(this::of).reduce(seed, ContentHash::mix);
    }

    private static boolean isPrinted(Class<?> type) {
        return PRINTED.contains(type) || type.getPackageName().equals("java.time");
    }

    /** Gives null unless the value is a record that is compared by all its components. */
    private @Nullable List<@Nullable Object> componentsOf(Object value) {
        List<Field> fields = value instanceof Record
                ? records.computeIfAbsent(value.getClass(), ContentHash::comparedFields)
                        .orElse(null)
                : null;
        if (fields == null) {
            return null;
        }
        List<@Nullable Object> components = new ArrayList<>(fields.size());
        int generated = 0;
        for (Field field : fields) {
            Object component = Invoker.read(field, value);
            components.add(component);
            generated = generated * 31 + Objects.hashCode(component);
        }
        // A record's own methods may be final too. If they ignore a component or its case, the hash code shows it.
        return generated == value.hashCode() ? components : null;
    }

    /** The compiler's {@code equals} and {@code hashCode} are final. */
    private static Optional<List<Field>> comparedFields(Class<?> type) {
        try {
            int modifiers = type.getMethod("equals", Object.class).getModifiers()
                    & type.getMethod("hashCode").getModifiers();
            List<Field> fields = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                fields.add(type.getDeclaredField(component.getName()));
            }
            return Modifier.isFinal(modifiers) && fields.stream().allMatch(Field::trySetAccessible)
                    ? Optional.of(fields)
                    : Optional.empty();
        } catch (ReflectiveOperationException stripped) {
            return Optional.empty();
        }
    }

    /** Folds a number into a hash, so that each bit of the result depends on all of theirs. */
    static long mix(long hash, long next) {
        long bits = (hash * 0xD1342543DE82EF95L + next) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) * 0xBF58476D1CE4E5B9L;
        return bits ^ (bits >>> 29);
    }
}
