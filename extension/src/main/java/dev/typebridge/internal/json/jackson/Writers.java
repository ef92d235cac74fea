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
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.json.Spellings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts the application's spellings in front of Jackson's serializers. */
@SuppressWarnings("serial") // Converters are not serializable.
final class Writers extends BeanSerializerModifier {

    private final Spellings spellings;

    Writers(Spellings spellings) {
        this.spellings = spellings;
    }

    @Override
    public JsonSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
        Spelling spelling = Defaults.replacing(found, bean.getType(), config, spellings);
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
        Spelling spelling = Defaults.replacing(found, type, config, spellings);
        return spelling == null || !spelling.prints() ? found : new Key(spelling);
    }

    static final class Key extends JsonSerializer<Object> {

        private final Spelling spelling;

        Key(Spelling spelling) {
            this.spelling = spelling;
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeFieldName(spelling.print(key));
        }
    }

    private static final class Text extends StdScalarSerializer<Object> implements ContextualSerializer {

        private final Spelling spelling;
        private final JsonSerializer<?> jacksons;

        Text(Spelling spelling, JsonSerializer<?> jacksons) {
            super(Object.class);
            this.spelling = spelling;
            this.jacksons = jacksons;
        }

        @Override
        public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property)
                throws JsonMappingException {
            return Defaults.hasOwnValue(spelling) && Defaults.hasOwnFormat(property, provider.getConfig(), spelling)
                    ? provider.handlePrimaryContextualization(jacksons, property)
                    : this;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(spelling.print(value));
        }
    }
}
