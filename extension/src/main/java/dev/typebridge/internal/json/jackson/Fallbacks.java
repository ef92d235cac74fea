package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import org.jspecify.annotations.Nullable;

/** Answers where Jackson would give up before it asks a modifier: for keys, and for dates without their module. */
final class Fallbacks extends Deserializers.Base implements KeyDeserializers {

    private final StringCodecs spellings;
    private final Object mapper;

    Fallbacks(StringCodecs spellings, Object mapper) {
        this.spellings = spellings;
        this.mapper = mapper;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) throws JsonMappingException {

        StringCodec spelling = JacksonDefaults.isOfTimeModule(type.getRawClass())
                ? spellings.inJson(JacksonDefaults.typeOf(type))
                : null;
        if (spelling == null) {
            return null;
        }
        for (Deserializers other : modules().deserializers()) {
            if (!(other instanceof Fallbacks) && other.findBeanDeserializer(type, config, bean) != null) {
                return null;
            }
        }
        return new TextReader(spelling);
    }

    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) throws JsonMappingException {
        for (KeyDeserializers other : modules().keyDeserializers()) {
            if (!(other instanceof Fallbacks) && other.findKeyDeserializer(type, config, bean) != null) {
                return null;
            }
        }
        StringCodec spelling = JacksonDefaults.replacing(config, type, config, spellings);
        return spelling == null ? null : new KeyReader(spelling);
    }

    private DeserializerFactoryConfig modules() {
        return mapper instanceof ObjectMapper owner
                        && owner.getDeserializationContext().getFactory() instanceof BasicDeserializerFactory factory
                ? factory.getFactoryConfig()
                : new DeserializerFactoryConfig();
    }
}
