package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a value from its text alone. */
@SuppressWarnings("serial") // Converters are not serializable.
final class TextReader extends StdScalarDeserializer<Object> {

    private final StringCodec spelling;

    TextReader(StringCodec spelling) {
        super(spelling.type().rawType());
        this.spelling = spelling;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (in.currentToken().isNumeric() && JacksonDefaults.hasOwnValue(spelling)) {
            // Only a date is built in and read here, when the mapper has no time module.
            throw refuse(in, BodyReason.NUMBER_FOR_TIME.refuse());
        }
        return read(in, spelling);
    }

    static @Nullable Object read(JsonParser in, StringCodec spelling) throws IOException {
        try {
            if (!in.currentToken().isScalarValue()) {
                throw BodyReason.NOT_TEXT.refuse();
            }
            return spelling.read(in.getText());
        } catch (ConversionException refusal) {
            throw refuse(in, refusal);
        }
    }

    static JsonMappingException refuse(JsonParser in, ConversionException refusal) {
        return JsonMappingException.from(
                in, "The value is refused: " + refusal.reason(Locale.ENGLISH), new BadDocument(refusal));
    }
}
