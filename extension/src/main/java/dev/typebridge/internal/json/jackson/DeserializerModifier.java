package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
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
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.deser.std.EnumMapDeserializer;
import com.fasterxml.jackson.databind.deser.std.MapDeserializer;
import com.fasterxml.jackson.databind.deser.std.PrimitiveArrayDeserializers;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.json.StrictScalar;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts the application's spellings in front of Jackson's deserializers. */
@SuppressWarnings("serial") // Converters are not serializable.
final class DeserializerModifier extends BeanDeserializerModifier {

    private final StringCodecs spellings;
    private final Predicate<SerializationFeature> writes;

    DeserializerModifier(StringCodecs spellings, Predicate<SerializationFeature> writes) {
        this.spellings = spellings;
        this.writes = writes;
    }

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
        StringCodec spelling = JacksonDefaults.replacing(found, bean.getType(), config, spellings);
        if (spelling != null && spelling.prints() && !JacksonDefaults.hasOwnValue(spelling)) {
            return new TextReader(spelling);
        }
        JsonDeserializer<?> guarded = guarded(found, bean, spelling != null && spelling.prints());
        return spelling == null ? guarded : new TextFirst(spelling, guarded);
    }

    /** Keeps Jackson's own reader from the misreads that it allows by default. */
    private JsonDeserializer<?> guarded(JsonDeserializer<?> found, BeanDescription bean, boolean isWrittenAsText) {
        // Jackson describes a wrapper, such as Integer, by its primitive.
        Class<?> raw = bean.getBeanClass().isPrimitive()
                ? Objects.requireNonNullElse(found.handledType(), bean.getBeanClass())
                : bean.getBeanClass();
        if (!JacksonDefaults.isJacksons(found)) {
            return found;
        } else if (raw == Number.class || found.handledType() == Object.class) {
            return new FiniteReader(found);
        } else if (TimeReader.reads(raw)) {
            return new TimeReader(raw, isWrittenAsText ? feature -> false : writes, found);
        } else if (found instanceof EnumDeserializer) {
            boolean hasOwnForm = writes.test(SerializationFeature.WRITE_ENUMS_USING_INDEX)
                    || bean.findJsonValueAccessor() != null
                    || JacksonDefaults.isExplicit(
                            bean.getClassAnnotations().has(JsonFormat.class)
                                    ? JsonFormat.Value.from(
                                            bean.getClassAnnotations().get(JsonFormat.class))
                                    : null);
            return hasOwnForm ? found : new EnumReader(found);
        }
        // Jackson is strict about a UUID, and also knows it in Base64.
        StrictScalar scalar = raw == UUID.class ? null : StrictScalar.of(raw);
        return scalar == null ? found : new ExactReader(scalar, found);
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> found) {
        return modifyDeserializer(config, bean, found);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config, ReferenceType type, BeanDescription bean, JsonDeserializer<?> found) {
        return guarded(found, bean, false);
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription bean, JsonDeserializer<?> found) {
        JavaType item = type.getContentType();
        return found instanceof PrimitiveArrayDeserializers<?> && !item.hasRawClass(char.class)
                ? new PrimitivesReader(item, found)
                : found;
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> found) {
        boolean isJacksons = found instanceof MapDeserializer || found instanceof EnumMapDeserializer;
        // Strings have one spelling, and with a reader of its own for them Jackson would recurse into untyped values.
        boolean hasTextKeys = type.getKeyType().getRawClass().isAssignableFrom(String.class);
        return isJacksons && !hasTextKeys ? new MapReader(type.getKeyType(), null, found) : found;
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer found) {
        StringCodec spelling = JacksonDefaults.replacing(found, type, config, spellings);
        if (spelling != null) {
            return new KeyReader(spelling);
        }
        if (!JacksonDefaults.isJacksons(found)) {
            return found;
        } else if (JacksonDefaults.isLegacyDate(type.getRawClass())
                && config.getDateFormat() instanceof StdDateFormat) {
            return new DateKeyReader(found);
        }
        StrictScalar scalar = StrictScalar.of(type.getRawClass());
        return scalar == null ? found : new KeyReader(scalar::readText);
    }

    /** Reads strings by the spelling, and leaves numbers, arrays and objects to Jackson. */
    private static final class TextFirst extends DelegatingDeserializer {

        private final StringCodec spelling;

        TextFirst(StringCodec spelling, JsonDeserializer<?> jacksons) {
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
            return JacksonDefaults.hasOwnFormat(property, context.getConfig(), spelling) ? both.getDelegatee() : both;
        }

        @Override
        public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (SingleValueArrays.mayBeAt(in, context) && !isMadeFromArrays()) {
                return SingleValueArrays.read(in, context, this, array -> super.deserialize(array, context));
            }
            return in.hasToken(JsonToken.VALUE_STRING) ? TextReader.read(in, spelling) : super.deserialize(in, context);
        }

        private boolean isMadeFromArrays() {
            return _delegatee instanceof BeanAsArrayDeserializer
                    || (_delegatee instanceof ValueInstantiator.Gettable bean
                            && (bean.getValueInstantiator().canCreateUsingArrayDelegate()
                                    || bean.getValueInstantiator().canCreateUsingDelegate()));
        }
    }
}
