package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** How one type is read from text and printed. The printer also serves the type's subclasses. */
record TextForm<T>(Class<T> type, Converter<String, T> reader, Converter<T, String> printer)
        implements ConverterFactory {

    /** For a type that follows the rules of {@link ScalarReader}. */
    static <T> TextForm<T> scalar(
            Class<T> type, Limits limits, Commas commas, Converter<String, T> parser, Converter<T, String> printer) {
        return new TextForm<>(type, new ScalarReader<>(limits, commas, parser), printer);
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (source.rawType() == String.class && Types.boxed(target) == type) {
            return reader;
        }
        return target.rawType() == String.class && type.isAssignableFrom(Types.boxed(source)) ? printer : null;
    }
}
