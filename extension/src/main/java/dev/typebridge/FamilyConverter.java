package dev.typebridge;

import org.jspecify.annotations.Nullable;

/**
 * Converts to every subtype of one type, such as all entities or all enums with a code. Refusals and threads are as for
 * {@link Converter}.
 *
 * @param <S> the source type
 * @param <R> the root of the family of target types
 */
public interface FamilyConverter<S, R> {

    /**
     * Converts one value.
     *
     * @param <T> the member of the family that is wanted
     * @param source the value, never null
     * @param target the class of that member
     * @return the converted value, or null if the source stands for no value
     */
    <T extends R> @Nullable T convert(S source, Class<T> target);
}
