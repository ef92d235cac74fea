package dev.typebridge;

import dev.typebridge.internal.bootstrap.Bootstrap;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts values between types. In CDI, {@code @Inject Converters} has the application's converter beans in it;
 * elsewhere use {@link #defaults()} or {@link #builder()}. Instances are safe for any number of threads.
 *
 * <p>Bad input raises a {@link ConversionException}; a missing converter or a bad annotation, a
 * {@link DeclarationException}. Applications use this interface and do not implement it: it may gain methods.
 */
public interface Converters {

    /**
     * Gives the built-in converters, with the settings that the system properties hold at the first call.
     *
     * @return an instance that the calling application shares
     */
    static Converters defaults() {
        return Bootstrap.defaults();
    }

    /**
     * Starts from the built-in converters and the settings in the system properties.
     *
     * @return a new builder
     */
    static Builder builder() {
        return Bootstrap.builder();
    }

    /**
     * Converts a value.
     *
     * @param <T> the target type
     * @param source the value; null stands for no value
     * @param target the wanted class
     * @return the result; for no value null, or an empty {@code Optional} if that is the target
     * @throws ConversionException if the value is refused, or is absent and the target is primitive
     */
    <T> @Nullable T convert(@Nullable Object source, Class<T> target);

    /**
     * Converts a value to a generic or annotated type.
     *
     * @param <T> the target type
     * @param source the value; null stands for no value
     * @param target the wanted type
     * @return the result; for no value null, or an empty {@code Optional} if that is the target
     * @throws ConversionException if the value is refused, or is absent and the target is primitive
     */
    <T> @Nullable T convert(@Nullable Object source, TypeRef<T> target);

    /**
     * Converts a value, forgiving bad input. A mistake in code is still thrown.
     *
     * @param <T> the target type
     * @param source the value; null stands for no value
     * @param target the wanted class
     * @return the result, or empty if the value is absent or refused
     */
    <T> Optional<T> tryConvert(@Nullable Object source, Class<T> target);

    /**
     * Converts a value to a generic or annotated type, forgiving bad input. A mistake in code is still thrown.
     *
     * @param <T> the target type
     * @param source the value; null stands for no value
     * @param target the wanted type
     * @return the result, or empty if the value is absent or refused
     */
    <T> Optional<T> tryConvert(@Nullable Object source, TypeRef<T> target);

    /**
     * Tells whether a pair of classes has a converter.
     *
     * @param source the class converted from
     * @param target the class converted to
     * @return whether there is one; it may still refuse a value
     */
    boolean canConvert(Class<?> source, Class<?> target);

    /**
     * Tells whether a pair of types has a converter, down to the types of their elements.
     *
     * @param source the type converted from
     * @param target the type converted to
     * @return whether there is one; it may still refuse a value
     */
    boolean canConvert(TypeRef<?> source, TypeRef<?> target);

    /**
     * Resolves a conversion once, for many calls. The result accepts null as {@link #convert} does, and follows the
     * changes made through a {@link ConverterRegistry}.
     *
     * @param <S> the source type
     * @param <T> the target type
     * @param source the type converted from
     * @param target the type converted to
     * @return the converter
     * @throws DeclarationException if there is none
     */
    <S, T> Converter<S, T> converter(TypeRef<S> source, TypeRef<T> target);

    /**
     * Writes a value as the text that {@link #convert} reads back.
     *
     * @param value the value; null is written as the empty string
     * @param declared its declared type, whose format annotations apply
     * @return the text
     */
    String print(@Nullable Object value, TypeRef<?> declared);

    /**
     * Tells a developer which converter a pair of types gets, why, and which others it shadows.
     *
     * @param source the type converted from
     * @param target the type converted to
     * @return lines of English, whose wording may change
     */
    String explain(TypeRef<?> source, TypeRef<?> target);

    /**
     * Sets the locale for formatters, and for format annotations that name none.
     *
     * @param locale the locale
     * @return a view of the same converters
     */
    Converters withLocale(Locale locale);

    /**
     * Sets the zone in which text and values without one are read.
     *
     * @param zone the zone
     * @return a view of the same converters
     */
    Converters withZone(ZoneId zone);

    /** Collects converters and settings; for one thread. {@link #build} reports all mistakes together. */
    interface Builder {

        /**
         * Adds a converter of any kind whose class declares its types: a {@link Converter}, {@link FamilyConverter},
         * {@code Formatter}, {@code AnnotationFormatter}, {@link ConverterFactory} or {@link ConversionOverride}, or an
         * object with {@link Converts} methods. Its {@code @Priority} orders it; without one it has 5000.
         *
         * @param converter the converter
         * @return this builder
         */
        Builder add(Object converter);

        /**
         * Adds a converter of any kind at a priority, in place of its {@code @Priority}.
         *
         * @param converter the converter
         * @param priority the lower number wins
         * @return this builder
         */
        Builder add(Object converter, int priority);

        /**
         * Adds a factory, which may be a lambda.
         *
         * @param factory the factory
         * @return this builder
         */
        Builder add(ConverterFactory factory);

        /**
         * Adds an override, which may be a lambda.
         *
         * @param override the override
         * @return this builder
         */
        Builder add(ConversionOverride override);

        /**
         * Adds a converter, which may be a lambda, with its two classes.
         *
         * @param <S> the source type
         * @param <T> the target type
         * @param source the class converted from
         * @param target the class converted to
         * @param converter the converter
         * @return this builder
         */
        <S, T> Builder add(Class<S> source, Class<T> target, Converter<? super S, ? extends T> converter);

        /**
         * Adds a converter, which may be a lambda, with its two generic types.
         *
         * @param <S> the source type
         * @param <T> the target type
         * @param source the type converted from
         * @param target the type converted to
         * @param converter the converter
         * @return this builder
         */
        <S, T> Builder add(TypeRef<S> source, TypeRef<T> target, Converter<? super S, ? extends T> converter);

        /**
         * Adds a {@code Formatter} whose class does not tell its type, or a {@code java.beans.PropertyEditor}. Threads
         * take turns at an editor, since it has state.
         *
         * @param type the class that it reads and prints
         * @param formatter the formatter or editor
         * @return this builder
         */
        Builder add(Class<?> type, Object formatter);

        /**
         * Sets {@code typebridge.locale}.
         *
         * @param locale the locale to use where the caller gives none
         * @return this builder
         */
        Builder locale(Locale locale);

        /**
         * Sets {@code typebridge.zone}.
         *
         * @param zone the zone in which text and values without one are read
         * @return this builder
         */
        Builder zone(ZoneId zone);

        /**
         * Sets any setting.
         *
         * @param key its key, such as {@code limits.items}, with or without {@code typebridge.} in front
         * @param value its value
         * @return this builder
         */
        Builder setting(String key, String value);

        /**
         * Lets text name a {@link Class}, within the declared bound. The class is loaded and not initialized.
         *
         * @return this builder
         */
        Builder allowClassNames();

        /**
         * Lets a {@code classpath:} location be opened as an {@code InputStream} or a {@code Reader}.
         *
         * @return this builder
         */
        Builder allowClasspathResources();

        /**
         * Builds a set of converters that never changes.
         *
         * @return the converters
         * @throws DeclarationException with every mistake in the converters and settings
         */
        Converters build();

        /**
         * Builds a set of converters that can change while it is in use.
         *
         * @return the registry
         * @throws DeclarationException with every mistake in the converters and settings
         */
        ConverterRegistry buildRegistry();
    }
}
