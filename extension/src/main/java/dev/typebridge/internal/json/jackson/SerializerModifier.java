package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts the application's spellings in front of Jackson's serializers. */
@SuppressWarnings("serial") // Converters are not serializable.
final class SerializerModifier extends BeanSerializerModifier {

    private final StringCodecs spellings;

    SerializerModifier(StringCodecs spellings) {
        this.spellings = spellings;
    }

    @Override
    public JsonSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
        StringCodec spelling = JacksonDefaults.replacing(found, bean.getType(), config, spellings);
        return spelling == null || !spelling.prints() ? found : new Text(spelling, found);
    }

    @Override
    public JsonSerializer<?> modifyEnumSerializer(
            SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> found) {
        return modifySerializer(config, bean, found);
    }

    @Override
    public JsonSerializer<?> modifyKeySerializer(
            SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> found) {
        StringCodec spelling = JacksonDefaults.replacing(found, type, config, spellings);
        return spelling == null || !spelling.prints() ? found : new Key(spelling);
    }

    static final class Key extends JsonSerializer<Object> {

        private final StringCodec spelling;

        Key(StringCodec spelling) {
            this.spelling = spelling;
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeFieldName(spelling.print(key));
        }
    }

    private static final class Text extends StdScalarSerializer<Object> implements ContextualSerializer {

        private final StringCodec spelling;
        private final JsonSerializer<?> jacksons;

        Text(StringCodec spelling, JsonSerializer<?> jacksons) {
            super(Object.class);
            this.spelling = spelling;
            this.jacksons = jacksons;
        }

        @Override
        public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property)
                throws JsonMappingException {
            return JacksonDefaults.hasOwnValue(spelling)
                            && JacksonDefaults.hasOwnFormat(property, provider.getConfig(), spelling)
                    ? provider.handlePrimaryContextualization(jacksons, property)
                    : this;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(spelling.print(value));
        }
    }
}
