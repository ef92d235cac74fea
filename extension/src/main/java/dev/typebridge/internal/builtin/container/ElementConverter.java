package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import org.jspecify.annotations.Nullable;

/** Converts an element, a key or a value of a container, any of which may be null. */
@FunctionalInterface
interface ElementConverter {

    @Nullable
    Object convert(@Nullable Object value);

    /** The engine's converters accept null, which their interface does not say. */
    @SuppressWarnings({"unchecked", "NullAway"})
    static ElementConverter of(Converter<?, ?> found) {
        return ((Converter<Object, Object>) found)::convert;
    }
}
