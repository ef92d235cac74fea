package dev.typebridge.internal.json.jsonb;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonParser;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and writes one of the application's types as a string, for a provider that would take it for a bean. */
public final class TextCodec {

    /** Stands for null, in place of which Yasson's parser gives the member's name when it is within a subtype. */
    static final Node.Text NOTHING = new Node.Text("\0null");

    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonbModel model;
    private final ProviderInstances delegates;
    private final Class<?> type;

    TextCodec(JsonbModel model, ProviderInstances delegates, Class<?> type) {
        this.model = model;
        this.delegates = delegates;
        this.type = type;
    }

    /** The base of a generated deserializer. */
    public abstract static class Reading {

        private final TextCodec codec;

        protected Reading(TextCodec codec) {
            this.codec = codec;
        }

        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Type wanted) {
            JsonValue value = valueOf(parser);
            return codec.read(
                    value instanceof JsonObject object ? object.getOrDefault(TextCarrier.TEXT, value) : value, wanted);
        }
    }

    /** The base of a generated serializer. */
    public abstract static class Writing {

        private final TextCodec codec;

        protected Writing(TextCodec codec) {
            this.codec = codec;
        }

        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            generator.write(codec.print(value));
        }
    }

    /** The base of a generated adapter. */
    public abstract static class Adapting {
        private final TextCodec codec;

        protected Adapting(TextCodec codec) {
            this.codec = codec;
        }

        public @Nullable Object adaptToJson(@Nullable Object value) {
            return value == null ? null : codec.print(value);
        }

        public @Nullable Object adaptFromJson(@Nullable Object text) {
            return text == null ? null : codec.read(JSON.createValue((String) text), codec.type);
        }
    }

    private String print(Object value) {
        return model.converters().print(value, TypeRef.of(type));
    }

    private @Nullable Object read(JsonValue value, Type wanted) {
        TypeRef<?> target = TypeRef.of(wanted);
        StringCodec spelling = model.spellingOf(target);
        if (value.getValueType() == JsonValue.ValueType.NULL
                || (value instanceof JsonString string && string.getString().equals(NOTHING.text()))) {
            return null;
        }
        try {
            if (spelling != null && value instanceof JsonString text) {
                return spelling.read(text.getString());
            }
            if (spelling != null && spelling.isOnlyText()) {
                throw BodyReason.NOT_TEXT.refuse();
            }
        } catch (ConversionException refusal) {
            throw new JsonbException("A value " + refusal.reason(Locale.ENGLISH), new BadDocument(refusal));
        }
        return delegates.without(target).fromJson(value.toString(), wanted);
    }

    private static JsonValue valueOf(JsonParser parser) {
        try {
            return parser.getValue();
        } catch (UnsupportedOperationException withinSubtype) {
            // There Yasson's parser tells neither its event nor its value, so each kind is tried.
            return attempt(() -> JSON.createValue(parser.getString()))
                    .or(() -> attempt(parser::getObject))
                    .orElseThrow(() -> withinSubtype);
        }
    }

    private static Optional<JsonValue> attempt(Supplier<JsonValue> reader) {
        try {
            return Optional.ofNullable(reader.get());
        } catch (RuntimeException anotherKind) {
            return Optional.empty();
        }
    }
}
