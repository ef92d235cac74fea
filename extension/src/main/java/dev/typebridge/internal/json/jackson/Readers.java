package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.json.Spellings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts the application's spellings in front of Jackson's deserializers. */
@SuppressWarnings("serial") // Converters are not serializable.
final class Readers extends BeanDeserializerModifier {

    private final Spellings spellings;

    Readers(Spellings spellings) {
        this.spellings = spellings;
    }

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
        Spelling spelling = Defaults.replacing(found, bean.getType(), config, spellings);
        if (spelling == null) {
            return found;
        }
        return spelling.isOnlyText() ? new TextReader(spelling) : new TextFirst(spelling, found);
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> found) {
        return modifyDeserializer(config, bean, found);
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer found) {
        Spelling spelling = Defaults.replacing(found, type, config, spellings);
        return spelling == null ? found : new KeyReader(spelling);
    }

    /** Reads strings by the spelling, and leaves numbers, arrays and objects to Jackson. */
    private static final class TextFirst extends DelegatingDeserializer {

        private final Spelling spelling;

        TextFirst(Spelling spelling, JsonDeserializer<?> jacksons) {
            super(jacksons);
            this.spelling = spelling;
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
            return new TextFirst(spelling, jacksons);
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
                throws JsonMappingException {
            JsonDeserializer<?> both = super.createContextual(context, property);
            return Defaults.hasOwnFormat(property, context.getConfig(), spelling) ? both.getDelegatee() : both;
        }

        @Override
        public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return in.hasToken(JsonToken.VALUE_STRING) ? TextReader.read(in, spelling) : super.deserialize(in, context);
        }
    }
}
