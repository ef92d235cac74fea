package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** A conversion from one class, or any subclass of it, to another. */
record Cast<S, T>(Class<S> from, Class<T> to, Converter<S, T> converter) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        return from.isAssignableFrom(Types.boxed(source)) && Types.boxed(target) == to ? converter : null;
    }
}
