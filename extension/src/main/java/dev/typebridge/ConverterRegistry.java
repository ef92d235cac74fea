package dev.typebridge;

import dev.typebridge.internal.bootstrap.Bootstrap;

/**
 * Changes the converters while the application runs. In CDI, {@code @Inject ConverterRegistry} changes those behind
 * {@code @Inject Converters} and behind REST parameters. A conversion sees the set from before a change or from after
 * it, never a mix.
 *
 * <p>A change that would be a mistake, such as a second converter for one pair at one priority, throws a
 * {@link DeclarationException} and changes nothing. Applications do not implement this interface: it may gain methods.
 */
public interface ConverterRegistry {

    /**
     * Starts from the built-in converters, without a container.
     *
     * @return a new registry
     */
    static ConverterRegistry create() {
        return Bootstrap.builder().buildRegistry();
    }

    /**
     * Gives the converters.
     *
     * @return a view that follows every change
     */
    Converters converters();

    /**
     * Registers a converter of any kind, as {@link Converters.Builder#add(Object)} does.
     *
     * @param converter the converter
     */
    void register(Object converter);

    /**
     * Registers a converter of any kind at a priority, in place of its {@code @Priority}.
     *
     * @param converter the converter
     * @param priority the lower number wins; the default is 5000
     */
    void register(Object converter, int priority);

    /**
     * Registers a factory, which may be a lambda.
     *
     * @param factory the factory
     */
    void register(ConverterFactory factory);

    /**
     * Registers an override, which may be a lambda.
     *
     * @param override the override
     */
    void register(ConversionOverride override);

    /**
     * Registers a converter, which may be a lambda, with its two classes.
     *
     * @param <S> the source type
     * @param <T> the target type
     * @param source the class converted from
     * @param target the class converted to
     * @param converter the converter
     */
    <S, T> void register(Class<S> source, Class<T> target, Converter<? super S, ? extends T> converter);

    /**
     * Registers a converter, which may be a lambda, with its two generic types.
     *
     * @param <S> the source type
     * @param <T> the target type
     * @param source the type converted from
     * @param target the type converted to
     * @param converter the converter
     */
    <S, T> void register(TypeRef<S> source, TypeRef<T> target, Converter<? super S, ? extends T> converter);

    /**
     * Registers a {@code Formatter} whose class does not tell its type, or a {@code java.beans.PropertyEditor}.
     *
     * @param type the class that it reads and prints
     * @param formatter the formatter or editor
     */
    void register(Class<?> type, Object formatter);

    /**
     * Removes all that an object was registered for.
     *
     * @param converter the instance that was registered or added; for a CDI bean, the bean or its class
     * @return whether anything was removed
     */
    boolean unregister(Object converter);
}
