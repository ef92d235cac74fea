package dev.typebridge.internal.rest.input;

import dev.typebridge.ConversionException;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets an argument resolver fill a slot.
 *
 * @param yieldsToBody true if the type could always be sent as a body, which must then still be read
 */
public record ResolvedInput(Slot slot, Resolution resolution, boolean yieldsToBody) implements Input {

    interface Resolution {
        @Nullable
        Object from(RecordedRequest request);
    }

    @Override
    public @Nullable Object read(Exchange exchange) {
        Object value;
        try {
            value = resolution.from(exchange.request());
        } catch (ConversionException e) {
            // Only the resolver knows which of the request's values it was converting.
            throw new InvalidRequestException(400, e.reason(exchange.request().language()), List.of(), 0);
        }
        Class<?> type = slot.type().rawType();
        if (value == null) {
            return Types.nothing(type);
        }
        if (!Types.boxed(slot.type()).isInstance(value)) {
            throw new DeclarationException("An ArgumentResolver answered with a "
                    + value.getClass().getName() + " where " + slot.type() + " was wanted.");
        }
        return value;
    }
}
