package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import dev.typebridge.internal.type.Implementations;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an array of primitives item by item, which Jackson would read without asking the reader of the item's type. */
@SuppressWarnings("serial") // Converters are not serializable.
final class PrimitivesReader extends DelegatingDeserializer {

    private final JavaType item;

    /** What the application wants done with a null among the items. */
    private final @Nullable Nulls nulls;

    PrimitivesReader(JavaType item, JsonDeserializer<?> jacksons) {
        this(item, null, jacksons);
    }

    private PrimitivesReader(JavaType item, @Nullable Nulls nulls, JsonDeserializer<?> jacksons) {
        super(jacksons);
        this.item = item;
        this.nulls = nulls;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new PrimitivesReader(item, nulls, jacksons);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        return new PrimitivesReader(
                item,
                findContentNullStyle(context, property),
                super.createContextual(context, property).getDelegatee());
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        JsonDeserializer<Object> reader = context.findContextualValueDeserializer(item, null);
        if (!in.isExpectedStartArrayToken()) {
            if (in.currentToken().isNumeric()) {
                // A mapper may take it for an array of one.
                reader.deserialize(in, context);
            }
            return super.deserialize(in, context);
        }
        List<@Nullable Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            try {
                if (!in.hasToken(JsonToken.VALUE_NULL)) {
                    items.add(reader.deserialize(in, context));
                } else if (nulls != Nulls.SKIP) {
                    items.add(nulls == Nulls.AS_EMPTY ? reader.getEmptyValue(context) : reader.getNullValue(context));
                }
            } catch (JsonMappingException e) {
                throw JsonMappingException.wrapWithPath(e, items, items.size());
            }
        }
        return Implementations.array(item.getRawClass(), items);
    }

    /** Merging appends. */
    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, @Nullable Object merged)
            throws IOException {
        Object added = deserialize(in, context);
        if (merged == null || added == null) {
            return added == null ? merged : added;
        }
        int before = Array.getLength(merged);
        Object both = Array.newInstance(item.getRawClass(), before + Array.getLength(added));
        System.arraycopy(merged, 0, both, 0, before);
        System.arraycopy(added, 0, both, before, Array.getLength(added));
        return both;
    }
}
