package dev.typebridge.internal.rest.input;

import dev.typebridge.ConversionException;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Lets an argument resolver fill a parameter.
 *
 * @param yieldsToBody true if the type could always be sent as a body, which must then still be read
 */
public record ResolverExtractor(ParamSpec spec, Resolution resolution, boolean yieldsToBody) implements ParamExtractor {

    interface Resolution {
        @Nullable
        Object from(RecordedRequest request);
    }

    @Override
    public @Nullable Object read(RequestState state) {
        Object value;
        try {
            value = resolution.from(state.request());
        } catch (ConversionException e) {
            // Only the resolver knows which of the request's values it was converting.
            throw state.request().errors().toException(e.reason(state.request().language()));
        }
        Class<?> type = spec.type().rawType();
        if (value == null) {
            return Types.nothing(type);
        }
        if (!Types.boxed(spec.type()).isInstance(value)) {
            throw new DeclarationException("An ArgumentResolver answered with a "
                    + value.getClass().getName() + " where " + spec.type() + " was wanted.");
        }
        return value;
    }
}
