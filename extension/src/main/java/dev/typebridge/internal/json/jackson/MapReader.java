package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import dev.typebridge.internal.json.BodyReason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a map with two keys that mean the same, of which Jackson would keep the last. */
@SuppressWarnings("serial") // Converters are not serializable.
final class MapReader extends DelegatingDeserializer {

    private final JavaType keyType;
    private final @Nullable KeyDeserializer keys;

    MapReader(JavaType keyType, @Nullable KeyDeserializer keys, JsonDeserializer<?> jacksons) {
        super(jacksons);
        this.keyType = keyType;
        this.keys = keys;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new MapReader(keyType, keys, jacksons);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        KeyDeserializer found = keyType.getValueHandler();
        if (found == null) {
            found = context.findKeyDeserializer(keyType, property);
        } else if (found instanceof ContextualKeyDeserializer contextual) {
            found = contextual.createContextual(context, property);
        }
        return new MapReader(
                keyType, found, super.createContextual(context, property).getDelegatee());
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (!isChecked(in, context)) {
            return super.deserialize(in, context);
        }
        Names names = new Names(in);
        Object map = super.deserialize(names, context);
        if (map instanceof Map<?, ?> read && read.size() != names.seen.size()) {
            requireDistinct(names, context);
        }
        return map;
    }

    /** A key may replace one that the map had before, so its size tells nothing. */
    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object merged)
            throws IOException {
        if (!isChecked(in, context)) {
            return super.deserialize(in, context, merged);
        }
        Names names = new Names(in);
        Object map = super.deserialize(names, context, merged);
        requireDistinct(names, context);
        return map;
    }

    private boolean isChecked(JsonParser in, DeserializationContext context) {
        // In XML a repeated name is how a list is written.
        return keys != null
                && in.isExpectedStartObjectToken()
                && !context.isEnabled(StreamReadCapability.DUPLICATE_PROPERTIES);
    }

    private void requireDistinct(Names names, DeserializationContext context) throws IOException {
        Set<Object> meanings = new HashSet<>();
        for (String name : names.seen) {
            if (!meanings.add(Objects.requireNonNull(keys).deserializeKey(name, context))) {
                throw TextReader.refuse(names, BodyReason.SAME_KEY.refuse());
            }
        }
    }

    /** Notes the names of the object that a parser has just entered. */
    private static final class Names extends JsonParserDelegate {
        private final List<String> seen = new ArrayList<>();
        private final JsonStreamContext object;

        Names(JsonParser in) {
            super(in instanceof Names outer ? outer.delegate : in);
            this.object = in.getParsingContext();
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public @Nullable JsonToken nextToken() throws IOException {
            JsonToken token = delegate.nextToken();
            if (token == JsonToken.FIELD_NAME && delegate.getParsingContext() == object) {
                seen.add(delegate.currentName());
            }
            return token;
        }
    }
}
