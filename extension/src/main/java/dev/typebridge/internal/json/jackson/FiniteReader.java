package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.internal.json.StrictScalar;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands before Jackson's reader of a {@code Number} or an {@code Object}. That makes a double of any fraction, even where
 * this is infinite or zero.
 */
@JacksonStdImpl // Else Jackson would take this for the application's, and read untyped values by recursion.
@SuppressWarnings("serial") // Converters are not serializable.
final class FiniteReader extends DelegatingDeserializer {

    private static final StrictScalar DOUBLE = Objects.requireNonNull(StrictScalar.of(Double.class));

    FiniteReader(JsonDeserializer<?> jacksons) {
        super(jacksons);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new FiniteReader(jacksons);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (handledType() == Number.class && SingleValueArrays.mayBeAt(in, context)) {
            return SingleValueArrays.read(in, context, this, array -> super.deserialize(array, context));
        }
        return in.currentToken().isScalarValue()
                ? checked(super.deserialize(in, context), in)
                : super.deserialize(new Checking(in), context);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object merged)
            throws IOException {
        return super.deserialize(new Checking(in), context, merged);
    }

    /** What has a type's name goes to that type's reader. */
    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        return checked(super.deserializeWithType(in, context, types), in);
    }

    private static <T extends @Nullable Object> T checked(T value, JsonParser in) throws IOException {
        if (value instanceof Double read
                && (read.isInfinite() || read == 0)
                && in.currentToken().isScalarValue()) {
            String text = in.getText();
            try {
                // A word such as Infinity means what was read.
                if (text.chars().anyMatch(Character::isDigit)) {
                    DOUBLE.readText(text);
                }
            } catch (ConversionException refusal) {
                throw TextReader.refuse(in, refusal);
            }
        }
        return value;
    }

    /** Sees the numbers within an untyped list or map, for which Jackson asks no reader. */
    private static final class Checking extends JsonParserDelegate {

        Checking(JsonParser in) {
            super(in instanceof Checking outer ? outer.delegate : in);
        }

        @Override
        public Number getNumberValue() throws IOException {
            return checked(delegate.getNumberValue(), delegate);
        }

        @Override
        public double getDoubleValue() throws IOException {
            return checked(delegate.getDoubleValue(), delegate);
        }
    }
}
