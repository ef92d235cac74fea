package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value with a format annotation, inside any number of lists and optionals.
 *
 * @param layers the type, and then what each container holds; the last is written as one text
 */
record FormattedValue(List<TypeRef<?>> layers, DefaultConverters converters) {

    /** A collection may name itself as its element. */
    private static final int DEEPEST = 16;

    static Optional<FormattedValue> of(TypeRef<?> type, StringCodecs spellings) {

        List<TypeRef<?>> layers = new ArrayList<>();
        TypeRef<?> layer = type;
        while (layer != null && layers.size() < DEEPEST) {
            layer = undelimited(layer);
            layers.add(layer);
            if (!Types.isContainer(layer.rawType()) && spellings.isFormatted(layer)) {
                return Optional.of(new FormattedValue(List.copyOf(layers), spellings.converters()));
            }
            TypeRef<?> element = ContainerContents.elementOf(layer);
            layer = element == null ? null : Types.annotate(element, layer.annotations());
        }
        return Optional.empty();
    }

    /** A delimiter is for the text of a parameter: JSON has lists. */
    private static TypeRef<?> undelimited(TypeRef<?> type) {
        return type.withAnnotations(type.annotations().stream()
                .filter(each -> !(each instanceof Delimiter))
                .toList());
    }

    /** Tells whether any of the types that a type is made of has a format. */
    static boolean isWithin(TypeRef<?> type, StringCodecs spellings) {
        List<TypeRef<?>> level = List.of(type);
        for (int depth = 0; depth < DEEPEST && !level.isEmpty(); depth++) {
            level = level.stream().flatMap(FormattedValue::partsOf).distinct().toList();
            if (level.stream().anyMatch(part -> !Types.isContainer(part.rawType()) && spellings.isFormatted(part))) {
                return true;
            }
        }
        return false;
    }

    private static Stream<TypeRef<?>> partsOf(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        List<Annotation> inherited = undelimited(type).annotations();
        TypeRef<?> element = ContainerContents.elementOf(type);
        if (element != null) {
            return Stream.of(Types.annotate(element, inherited));
        } else if (Map.class.isAssignableFrom(raw)) {
            return Stream.of(
                    type.typeArgument(Map.class, 0), Types.annotate(type.typeArgument(Map.class, 1), inherited));
        }
        return IntStream.range(0, raw.getTypeParameters().length).mapToObj(index -> type.typeArgument(raw, index));
    }

    JsonSerializer<Object> writer() {
        return new Writer(this);
    }

    boolean isOptional(int depth) {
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
            write(ContainerContents.of(value).findFirst().orElse(null), depth + 1, out);
        } else {
            out.writeStartArray();
            for (Object element : ContainerContents.of(value).toList()) {
                write(element, depth + 1, out);
            }
            out.writeEndArray();
        }
    }

    private static final class Writer extends JsonSerializer<Object> {

        private final FormattedValue form;

        Writer(FormattedValue form) {
            this.form = form;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            form.write(value, 0, out);
        }

        /** The declaration tells the type, so none is written. */
        @Override
        public void serializeWithType(
                Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer types) throws IOException {
            serialize(value, out, provider);
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, @Nullable Object value) {
            return value == null
                    || (form.layers.size() > 1 && ContainerContents.of(value).noneMatch(any -> true));
        }
    }
}
