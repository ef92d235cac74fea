package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.StrictScalar;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a {@link FormattedValue} value, and keeps to what the mapper and the property say about lists and nulls. */
final class FormattedReader extends JsonDeserializer<Object> implements ContextualDeserializer {

    private final FormattedValue form;
    private final int leaf;
    private final boolean takesSingle;
    private final @Nullable Nulls nullItems;

    /** A JSON number has a point whatever the locale, so a format that has a comma must not read it. */
    private final @Nullable StrictScalar numbers;

    FormattedReader(FormattedValue form) {
        this(form, false, null);
    }

    private FormattedReader(FormattedValue form, boolean takesSingle, @Nullable Nulls nullItems) {
        this.form = form;
        this.leaf = form.layers().size() - 1;
        this.takesSingle = takesSingle;
        this.nullItems = nullItems;
        TypeRef<?> type = form.layers().get(leaf);
        this.numbers = type.annotation(NumberFormat.class).isPresent() ? StrictScalar.of(type.rawType()) : null;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        boolean byDefault = context.isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        if (property == null) {
            return new FormattedReader(form, byDefault, null);
        }
        Boolean own = property.findPropertyFormat(
                        context.getConfig(), form.layers().get(0).rawType())
                .getFeature(JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        return new FormattedReader(
                form,
                Objects.requireNonNullElse(own, byDefault),
                property.getMetadata().getContentNulls());
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        return read(in, 0);
    }

    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        return read(in, 0);
    }

    private @Nullable Object read(JsonParser in, int depth) throws IOException {
        TypeRef<?> type = form.layers().get(depth);
        try {
            if (in.hasToken(JsonToken.VALUE_NULL)) {
                if (type.rawType().isPrimitive() || (depth > 0 && nullItems == Nulls.FAIL)) {
                    throw GeneralReason.REQUIRED.refuse();
                }
                return nothing(depth);
            } else if (depth == leaf) {
                return single(in, type);
            }
            return form.isOptional(depth) ? as(type, read(in, depth + 1)) : as(type, items(in, depth + 1));
        } catch (ConversionException refusal) {
            throw TextReader.refuse(in, refusal);
        }
    }

    private @Nullable Object single(JsonParser in, TypeRef<?> type) throws IOException {
        if (!in.currentToken().isNumeric()
                || type.annotation(NumberFormat.class).isEmpty()) {
            return TextReader.read(in, new StringCodec(type, form.converters(), true));
        }
        return as(type, numbers == null ? in.getDecimalValue() : numbers.readLiteral(in.getText()));
    }

    private List<@Nullable Object> items(JsonParser in, int depth) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        if (!in.isExpectedStartArrayToken()) {
            if (!takesSingle) {
                throw BodyReason.NOT_A_LIST.refuse();
            }
            items.add(read(in, depth));
            return items;
        }
        for (int index = 0; in.nextToken() != JsonToken.END_ARRAY; index++) {
            try {
                if (nullItems != Nulls.SKIP || !in.hasToken(JsonToken.VALUE_NULL)) {
                    items.add(read(in, depth));
                }
            } catch (JsonMappingException e) {
                throw JsonMappingException.wrapWithPath(e, items, index);
            }
        }
        return items;
    }

    private @Nullable Object as(TypeRef<?> type, @Nullable Object value) {
        return type.rawType().isInstance(value) ? value : form.converters().convert(value, TypeRef.of(type.type()));
    }

    private @Nullable Object nothing(int depth) {
        Class<?> raw = form.layers().get(depth).rawType();
        return Types.nothing(raw);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
        if (form.layers().get(0).rawType().isPrimitive() && context.getParser() != null) {
            throw TextReader.refuse(context.getParser(), GeneralReason.REQUIRED.refuse());
        }
        return nothing(0);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return nothing(0);
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) {
        return leaf == 0 || form.isOptional(0) ? nothing(0) : as(form.layers().get(0), new ArrayList<>());
    }
}
