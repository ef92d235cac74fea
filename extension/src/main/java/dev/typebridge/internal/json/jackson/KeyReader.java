package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.message.GeneralReason;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a map. */
final class KeyReader extends KeyDeserializer {

    private final Function<String, @Nullable Object> reader;

    KeyReader(StringCodec spelling) {
        this(spelling::read);
    }

    KeyReader(Function<String, @Nullable Object> reader) {
        this.reader = reader;
    }

    @Override
    public Object deserializeKey(String text, DeserializationContext context) throws IOException {
        try {
            Object key = reader.apply(text);
            if (key == null) {
                throw GeneralReason.REQUIRED.refuse();
            }
            return key;
        } catch (ConversionException refusal) {
            throw TextReader.refuse(context.getParser(), BodyReason.ofKey(refusal));
        }
    }
}
