package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.input.Verdict;
import dev.typebridge.internal.rest.model.Question;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The input that answers a runtime's question about a declared slot.
 *
 * @param unwraps true if the runtime wants what an {@code Optional} holds, and wraps that itself
 * @param isItem true if the runtime builds the container, and asks for each value in it
 * @param whole the input of the collection, if the runtime has asked for its elements
 */
public record Reading(
        Input input,
        Class<?> askedType,
        boolean unwraps,
        boolean isItem,
        @Nullable Input whole) {

    static Optional<Reading> of(Question question, Slot declared, Verdict verdict, Inputs inputs) {
        Class<?> asked = question.slot().type().rawType();
        int layer = question.layerOf(declared);
        if (layer < 0 || verdict instanceof Verdict.Mistake) {
            return Optional.empty();
        }
        boolean inOptional = Types.emptyOptional(declared.type().rawType()) != null
                && (layer == 1 || (layer == 0 && question.isWrappedAgain()));
        // A runtime that wraps a string itself keeps an empty one, where a whole Optional would be empty.
        boolean isText = asked == String.class && !declared.isForResolver() && declared.isNamed();
        if (verdict instanceof Verdict.Ours ours && (layer == 0 || (inOptional && !isText))) {
            return Optional.of(new Reading(ours.input(), asked, inOptional, false, null));
        }
        if (verdict instanceof Verdict.Ours ours && declared.isForResolver()) {
            // A resolver builds the collection whole, which the adapter puts in the place of the runtime's.
            return Optional.of(new Reading(ours.input(), asked, false, true, ours.input()));
        }
        return layer > 0
                        && inputs.verdictOn(declared.withType(declared.layers().get(layer)))
                                instanceof Verdict.Ours inner
                ? Optional.of(new Reading(
                        inner.input(), asked, false, true, verdict instanceof Verdict.Ours ours ? ours.input() : null))
                : Optional.empty();
    }

    /** Converts the runtime's text. An object or a resolved value comes from the request instead. */
    public @Nullable Object read(@Nullable String text, Exchange exchange) {
        if (input instanceof ValueInput value) {
            return adapt(isItem ? value.readItem(text, exchange) : value.read(text, exchange));
        }
        return adapt(exchange.read(input));
    }

    /** Gives the input's value as the type that was asked for. */
    @Nullable
    Object adapt(@Nullable Object value) {
        if (!unwraps || value == null || value.equals(Types.emptyOptional(value.getClass()))) {
            return unwraps ? null : value;
        } else if (value instanceof OptionalInt number) {
            return number.getAsInt();
        } else if (value instanceof OptionalLong number) {
            return number.getAsLong();
        } else if (value instanceof OptionalDouble number) {
            return number.getAsDouble();
        }
        return ((Optional<?>) value).orElseThrow();
    }
}
