package dev.typebridge;

import org.jspecify.annotations.Nullable;

/**
 * Turns a value of one type into a value of another. One instance serves all threads.
 *
 * <p>To refuse bad input, throw a {@link ConversionException}: its reason is shown to the client. An
 * {@link IllegalArgumentException}, a {@code ParseException} or a {@code DateTimeException} is a refusal too, but its
 * text stays private. Any other exception is a failure of the application and is passed on.
 *
 * @param <S> the source type
 * @param <T> the target type
 */
@FunctionalInterface
public interface Converter<S, T> {

    /**
     * Converts one value.
     *
     * @param source the value; Typebridge never passes null to an application's converter
     * @return the converted value, or null if the source stands for no value
     */
    @Nullable
    T convert(S source);
}
