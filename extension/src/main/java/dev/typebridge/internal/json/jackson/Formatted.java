package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value with a format annotation, inside any number of lists and optionals.
 *
 * @param layers the type, and then what each container holds; the last is written as one text
 */
record Formatted(List<TypeRef<?>> layers, View converters) {

    /** A collection may name itself as its element. */
    private static final int DEEPEST = 16;

    static Optional<Formatted> of(TypeRef<?> type, Spellings spellings) {
        // A delimiter is for the text of a parameter: JSON has lists.
        List<TypeRef<?>> layers = new ArrayList<>();
        TypeRef<?> layer = type;
        while (layer != null && layers.size() < DEEPEST) {
            layer = layer.withAnnotations(layer.annotations().stream()
                    .filter(each -> !(each instanceof Delimiter))
                    .toList());
            layers.add(layer);
            if (!Types.isContainer(layer.rawType()) && spellings.isFormatted(layer)) {
                return Optional.of(new Formatted(List.copyOf(layers), spellings.converters()));
            }
            TypeRef<?> element = Contents.elementOf(layer);
            layer = element == null ? null : Types.annotate(element, layer.annotations());
        }
        return Optional.empty();
    }

    JsonSerializer<Object> writer() {
        return new Writer(this);
    }

    JsonDeserializer<Object> reader() {
        return new Reader(this);
    }

    private boolean isOptional(int depth) {
        return Types.emptyOptional(layers.get(depth).rawType()) != null;
    }

    private void write(@Nullable Object value, int depth, JsonGenerator out) throws IOException {
        TypeRef<?> type = layers.get(depth);
        if (value == null) {
            out.writeNull();
        } else if (depth == layers.size() - 1) {
            String text = converters.print(value, type);
            if (type.annotation(DateTimeFormat.class)
                    .filter(format -> format.epoch() != DateTimeFormat.Epoch.NONE)
                    .isPresent()) {
                out.writeNumber(new BigDecimal(text));
            } else {
                out.writeString(text);
            }
        } else if (isOptional(depth)) {
            write(Contents.of(value).findFirst().orElse(null), depth + 1, out);
        } else {
            out.writeStartArray();
            for (Object element : Contents.of(value).toList()) {
                write(element, depth + 1, out);
            }
            out.writeEndArray();
        }
    }

    private @Nullable Object read(JsonParser in, int depth) throws IOException {
        TypeRef<?> type = layers.get(depth);
        TypeRef<?> bare = TypeRef.of(type.type());
        if (in.hasToken(JsonToken.VALUE_NULL)) {
            if (type.rawType().isPrimitive()) {
                throw TextReader.refuse(in, GeneralReason.REQUIRED.refuse());
            }
            return nothing(depth);
        }
        if (depth == layers.size() - 1) {
            // A JSON number has a point whatever the locale, so a format that has a comma must not read it.
            boolean isNumber = in.currentToken().isNumeric()
                    && type.annotation(NumberFormat.class).isPresent();
            return TextReader.read(in, new Spelling(isNumber ? bare : type, converters, true));
        }
        if (isOptional(depth)) {
            return converters.convert(read(in, depth + 1), bare);
        }
        if (!in.isExpectedStartArrayToken()) {
            throw TextReader.refuse(in, BodyReason.NOT_A_LIST.refuse());
        }
        List<@Nullable Object> elements = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            try {
                elements.add(read(in, depth + 1));
            } catch (JsonMappingException e) {
                throw JsonMappingException.wrapWithPath(e, elements, elements.size());
            }
        }
        return type.rawType().isInstance(elements) ? elements : converters.convert(elements, bare);
    }

    private @Nullable Object nothing(int depth) {
        Class<?> raw = layers.get(depth).rawType();
        return raw.isPrimitive() ? Types.zero(raw) : Types.emptyOptional(raw);
    }

    private static final class Writer extends JsonSerializer<Object> {

        private final Formatted form;

        Writer(Formatted form) {
            this.form = form;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            form.write(value, 0, out);
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, @Nullable Object value) {
            return value == null
                    || (form.layers.size() > 1 && Contents.of(value).noneMatch(any -> true));
        }
    }

    private static final class Reader extends JsonDeserializer<Object> {

        private final Formatted form;

        Reader(Formatted form) {
            this.form = form;
        }

        @Override
        public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            try {
                return form.read(in, 0);
            } catch (ConversionException refusal) {
                throw TextReader.refuse(in, refusal);
            }
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
            if (form.layers.get(0).rawType().isPrimitive() && context.getParser() != null) {
                throw TextReader.refuse(context.getParser(), GeneralReason.REQUIRED.refuse());
            }
            return form.nothing(0);
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return form.nothing(0);
        }
    }
}
