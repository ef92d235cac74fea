package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.typebridge.internal.json.BodyReason;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Does the work of {@code UNWRAP_SINGLE_VALUE_ARRAYS}, where Jackson's reader would pass over what stands before it. */
final class SingleValueArrays {

    /** Reads an array that is more, or less, than one value. */
    interface ArrayReader {
        @Nullable
        Object read(JsonParser array) throws IOException;
    }

    private SingleValueArrays() {}

    static boolean mayBeAt(JsonParser in, DeserializationContext context) {
        return in.hasToken(JsonToken.START_ARRAY)
                && context.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS);
    }

    static @Nullable Object read(
            JsonParser in, DeserializationContext context, JsonDeserializer<?> single, ArrayReader otherwise)
            throws IOException {
        TokenBuffer array = context.bufferAsCopyOfValue(in);
        JsonParser items = array.asParserOnFirstToken();
        JsonToken first = items.nextToken();
        if (first == JsonToken.START_ARRAY) {
            // Some of Jackson's readers would go on unwrapping.
            throw TextReader.refuse(in, BodyReason.NOT_A_SINGLE_VALUE.refuse());
        }
        if (!first.isScalarValue() || items.nextToken() != JsonToken.END_ARRAY) {
            return otherwise.read(array.asParserOnFirstToken());
        }
        JsonParser item = array.asParserOnFirstToken();
        return item.nextToken() == JsonToken.VALUE_NULL
                ? single.getNullValue(context)
                : single.deserialize(item, context);
    }
}
