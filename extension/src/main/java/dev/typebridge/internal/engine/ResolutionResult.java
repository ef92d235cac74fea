package dev.typebridge.internal.engine;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.type.Types;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.stream.Collectors;

/** The outcome of resolving one pair of types. */
sealed interface ResolutionResult permits ResolvedConverter, ResolutionResult.Missing {

    LocaleDependence dependence();

    /** Tells whether the outcome may differ for another locale or zone. */
    default boolean isLocalized() {
        return dependence() != LocaleDependence.NONE;
    }

    /**
     * No converter.
     *
     * @param trail the pair, followed by each pair that the one before it needed and lacked
     */
    record Missing(List<TypePair> trail, LocaleDependence dependence) implements ResolutionResult {

        DeclarationException toException() {
            TypePair lacking = trail.get(trail.size() - 1);
            String chain = trail.stream().map(TypePair::toString).collect(Collectors.joining(", which needs "));
            return new DeclarationException("There is no converter from " + chain
                    + ". Write a method such as \"@Converts "
                    + lacking.target() + " convert(" + lacking.source() + " value)\" on a bean"
                    + (lacking.source().rawType() == String.class
                                    && !Types.isJdk(lacking.target().rawType())
                            ? ", or give " + lacking.target().rawType().getName() + " a public static valueOf(String)."
                            : ".")
                    + switchFor(lacking.target().rawType()));
        }

        /** These conversions exist, but text from a client must not reach them unless the application says so. */
        private static String switchFor(Class<?> target) {
            if (target == Class.class) {
                return " To let text name a class, call allowClassNames() on Converters.builder().";
            }
            return target == InputStream.class || target == Reader.class
                    ? " To open classpath: locations, call allowClasspathResources() on Converters.builder()."
                    : "";
        }
    }
}
