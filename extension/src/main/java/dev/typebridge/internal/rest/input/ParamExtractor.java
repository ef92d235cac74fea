package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.rest.model.ParamSpec;
import org.jspecify.annotations.Nullable;

/** How Typebridge fills one parameter. */
public sealed interface ParamExtractor permits ValueExtractor, ObjectExtractor, ResolverExtractor {

    ParamSpec spec();

    /**
     * Reads the parameter's value from the recorded request.
     *
     * @throws InvalidRequestException with this parameter's errors alone
     */
    @Nullable
    Object read(RequestState state);
}
