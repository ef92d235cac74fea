package dev.typebridge.internal.json.rest;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds, once for each type of body, what takes the place of the object that a runtime would have used.
 *
 * @param <T> a {@code Jsonb} or a mapper
 */
public final class ReplacementCache<T> {

    private final UnaryOperator<T> replace;

    /** By the type of the body, since a resolver may make a new object each time. */
    private final Map<Class<?>, T> byType = new ConcurrentHashMap<>();

    private final Map<T, T> byOriginal = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable T> standard = new AtomicReference<>();

    public ReplacementCache(UnaryOperator<T> replace) {
        this.replace = replace;
    }

    public T of(T original) {
        return byOriginal.computeIfAbsent(original, replace);
    }

    T forType(@Nullable Class<?> asked, Function<Class<?>, Optional<T>> original, Supplier<T> otherwise) {
        Class<?> type = asked == null ? Object.class : asked;
        T known = byType.get(type);
        if (known == null) {
            known = original.apply(type)
                    .map(this::of)
                    .orElseGet(() -> standard.updateAndGet(made -> made != null ? made : otherwise.get()));
            byType.put(type, known);
        }
        return known;
    }
}
