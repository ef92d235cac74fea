package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The declared parameter that a call of {@code getConverter} is about, and how the runtime wants its value.
 *
 * @param unwraps true if the runtime wants what an {@code Optional} holds, and wraps that itself
 * @param isItem true if the runtime builds the container, and asks for each value in it
 * @param whole the extractor of the collection, if the runtime has asked for its elements
 */
public record ParamMatch(
        ParamExtractor extractor,
        Class<?> askedType,
        boolean unwraps,
        boolean isItem,
        @Nullable ParamExtractor whole) {

    static Optional<ParamMatch> of(
            ConverterRequest converterRequest, ParamSpec declared, ParamOwner paramOwner, ParamExtractors extractors) {
        Class<?> asked = converterRequest.spec().type().rawType();
        int layer = converterRequest.layerOf(declared);
        if (layer < 0 || paramOwner instanceof ParamOwner.Mistake) {
            return Optional.empty();
        }
        boolean inOptional = Types.emptyOptional(declared.type().rawType()) != null
                && (layer == 1 || (layer == 0 && converterRequest.isWrappedAgain()));
        // A runtime that wraps a string itself keeps an empty one, where a whole Optional would be empty.
        boolean isText = asked == String.class && !declared.isForResolver() && declared.isNamed();
        if (paramOwner instanceof ParamOwner.Ours ours && (layer == 0 || (inOptional && !isText))) {
            return Optional.of(new ParamMatch(ours.extractor(), asked, inOptional, false, null));
        }
        if (paramOwner instanceof ParamOwner.Ours ours && declared.isForResolver()) {
            // A resolver builds the collection whole, which the adapter puts in the place of the runtime's.
            return Optional.of(new ParamMatch(ours.extractor(), asked, false, true, ours.extractor()));
        }
        return layer > 0
                        && extractors.ownerOf(
                                        declared.withType(declared.layers().get(layer)))
                                instanceof ParamOwner.Ours inner
                ? Optional.of(new ParamMatch(
                        inner.extractor(),
                        asked,
                        false,
                        true,
                        paramOwner instanceof ParamOwner.Ours ours ? ours.extractor() : null))
                : Optional.empty();
    }

    /** Converts the runtime's text. An object or a resolved value comes from the request instead. */
    public @Nullable Object read(@Nullable String text, RequestState state) {
        if (extractor instanceof ValueExtractor value) {
            return adapt(isItem ? value.readItem(text, state) : value.read(text, state));
        }
        return adapt(state.read(extractor));
    }

    /** Gives the extractor's value as the type that was asked for. */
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
