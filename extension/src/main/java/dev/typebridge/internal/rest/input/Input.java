package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.rest.model.Slot;
import org.jspecify.annotations.Nullable;

/** How Typebridge fills one slot. */
public sealed interface Input permits ValueInput, ObjectInput, ResolvedInput {

    Slot slot();

    /**
     * Reads the slot's value from the recorded request.
     *
     * @throws InvalidRequestException with this slot's errors alone
     */
    @Nullable
    Object read(Exchange exchange);
}
