package dev.typebridge;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes converters for types that it chooses itself: generic ones, or those with a certain annotation. A factory is
 * asked once for each pair of types and annotations (and locale, if it uses one), and the answer is kept. Threads that
 * need a pair at the same moment may each ask.
 */
@FunctionalInterface
public interface ConverterFactory {

    /**
     * Makes the converter for one pair of types, or declines.
     *
     * @param source the type converted from
     * @param target the type converted to
     * @param context other converters, and the locale; valid only during this call
     * @return a converter between the two types, or null to leave the pair to the next factory
     * @throws DeclarationException if the pair is this factory's, but is declared wrongly
     */
    @Nullable
    Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context);

    /** What a factory may use while it makes a converter. What the methods return may be kept; the context may not. */
    interface Context {

        /**
         * Looks up the converter for another pair, such as that of the elements. Recursive types are safe, as long as
         * the result is not called before {@link ConverterFactory#create} has returned.
         *
         * @param <S> the source type
         * @param <T> the target type
         * @param source the type converted from
         * @param target the type converted to
         * @return the converter, or empty if there is none
         */
        <S, T> Optional<Converter<S, T>> find(TypeRef<S> source, TypeRef<T> target);

        /**
         * Looks up the converter that this pair would have without the calling factory, so that it can be wrapped.
         *
         * @return the converter, or empty if there is none
         */
        Optional<Converter<Object, Object>> next();

        /**
         * Gives all converters, for a conversion whose types only the value can tell.
         *
         * @return the same set, locale and zone that this factory is asked for
         */
        Converters converters();

        /**
         * Tells the caller's locale. A factory that uses it is asked again for each locale.
         *
         * @return the request's locale, else the configured one, else English
         */
        Locale locale();

        /**
         * Tells the caller's zone. A factory that uses it is asked again for each zone.
         *
         * @return the zone, or empty if none was set explicitly
         */
        Optional<ZoneId> zone();
    }
}
