package dev.typebridge.internal.builtin.convention;

import dev.typebridge.Converter;
import dev.typebridge.internal.text.ConverterTraits;
import org.jspecify.annotations.Nullable;

/** A converter that calls a method of its source, and can say which. */
record MethodConverter(String member, Converter<Object, ?> call) implements Converter<Object, Object>, ConverterTraits {

    @Override
    public @Nullable Object convert(Object source) {
        return call.convert(source);
    }
}
