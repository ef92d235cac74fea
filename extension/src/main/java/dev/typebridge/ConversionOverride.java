package dev.typebridge;

import org.jspecify.annotations.Nullable;

/**
 * Sees each value before any converter does, for decisions that depend on the value. It also sees the elements of a
 * container. Refusals and threads are as for {@link Converter}.
 */
@FunctionalInterface
public interface ConversionOverride {

    /**
     * Answers for one value, or leaves it to the converters.
     *
     * @param value the value, never null
     * @param target the wanted type, with its annotations
     * @return an instance of the target type, or null to go on
     */
    @Nullable
    Object convert(Object value, TypeRef<?> target);
}
