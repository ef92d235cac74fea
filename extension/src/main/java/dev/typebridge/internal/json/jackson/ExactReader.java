package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.internal.json.StrictScalar;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stands before Jackson's reader of a {@link StrictScalar}. Jackson still has its say, since a mapper may be stricter. */
@SuppressWarnings("serial") // Converters are not serializable.
final class ExactReader extends DelegatingDeserializer {

    private final StrictScalar scalar;

    ExactReader(StrictScalar scalar, JsonDeserializer<?> jacksons) {
        super(jacksons);
        this.scalar = scalar;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new ExactReader(scalar, jacksons);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (SingleValueArrays.mayBeAt(in, context)) {
            return SingleValueArrays.read(in, context, this, array -> super.deserialize(array, context));
        }
        JsonToken token = in.currentToken();
        if (!token.isScalarValue() || token == JsonToken.VALUE_EMBEDDED_OBJECT || token == JsonToken.VALUE_NULL) {
            return super.deserialize(in, context);
        }
        Object ours;
        try {
            ours = token == JsonToken.VALUE_STRING ? scalar.readText(in.getText()) : literal(in);
        } catch (ConversionException refusal) {
            throw TextReader.refuse(in, refusal);
        }
        Object theirs = super.deserialize(in, context);
        return ours != null && ours.getClass().isInstance(theirs) ? ours : theirs;
    }

    /** A tree, or a mapper that allows it, has numbers that are not finite. */
    private @Nullable Object literal(JsonParser in) throws IOException {
        String text = in.getText();
        return text.endsWith("N") || text.endsWith("y") ? scalar.readText(text) : scalar.readLiteral(text);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
        JsonParser in = context.getParser();
        try {
            if (in != null) {
                scalar.readNull();
            }
        } catch (ConversionException refusal) {
            throw TextReader.refuse(in, refusal);
        }
        return super.getNullValue(context);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) throws JsonMappingException {
        return _delegatee.getAbsentValue(context);
    }
}
