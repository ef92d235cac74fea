package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.Concatenation;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.text.Whitespace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Puts a converted value into an optional. Where there is none, the engine answers with the empty one. */
final class OptionalWrapper implements Converter<Object, Object>, ConverterTraits {

    private final Class<?> type;
    private final ElementConverter content;
    private final Commas commas;
    private final @Nullable ListReader values;

    OptionalWrapper(Class<?> type, Class<?> contentType, Converter<?, ?> content) {
        this.type = type;
        this.content = ElementConverter.of(content);
        this.commas = ConverterTraits.of(content).commas();
        ListReader reader = ConverterTraits.of(content).listReader();
        if (reader == null && Concatenation.fills(contentType)) {
            reader = new Concatenation(contentType, this.content::convert);
        }
        this.values = reader == null ? null : new Values(reader);
    }

    @Override
    public @Nullable Object convert(Object source) {
        boolean absent = values != null && source instanceof String text && Whitespace.isBlank(text);
        Object value = absent ? null : content.convert(source);
        if (value == null) {
            return null;
        }
        if (type == Optional.class) {
            return Optional.of(value);
        }
        if (type == OptionalInt.class) {
            return OptionalInt.of((Integer) value);
        }
        return type == OptionalLong.class ? OptionalLong.of((Long) value) : OptionalDouble.of((Double) value);
    }

    @Override
    public Commas commas() {
        return commas;
    }

    @Override
    public @Nullable ListReader listReader() {
        return values;
    }

    /** An optional list is empty where no item was sent. */
    private record Values(ListReader content) implements ListReader {

        @Override
        public Object readAll(List<String> values) {
            boolean absent = values.stream().allMatch(Whitespace::isBlank)
                    && content.join(values).isEmpty();
            return absent ? Optional.empty() : Optional.ofNullable(content.readAll(values));
        }

        @Override
        public String join(List<String> values) {
            return content.join(values);
        }
    }
}
