package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Lets a {@code ByteBuffer} convert from and to whatever a {@code byte[]} does. */
final class Buffers implements ConverterFactory {

    private static final TypeRef<byte[]> BYTES = TypeRef.of(byte[].class);

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean applies = target.rawType() == ByteBuffer.class
                ? standsForBytes(source, context)
                : ByteBuffer.class.isAssignableFrom(source.rawType()) && standsForBytes(target, context);
        if (!applies) {
            return null;
        }
        Converter<?, ?> toBytes = ElementTypes.forWhole(source, BYTES, context);
        Converter<?, ?> fromBytes = toBytes == null ? null : ElementTypes.forWhole(BYTES, target, context);
        if (toBytes == null || fromBytes == null) {
            return null;
        }
        ElementConverter first = ElementConverter.of(toBytes);
        ElementConverter second = ElementConverter.of(fromBytes);
        return value -> second.convert(first.convert(value));
    }

    /** A list of buffers holds whole ones, and an application's type may have its own way with a buffer. */
    private static boolean standsForBytes(TypeRef<?> other, Context context) {
        if (ElementTypes.isSequence(other)) {
            Class<?> element = Types.boxed(ElementTypes.of(other));
            return Number.class.isAssignableFrom(element) || Types.saysNothing(element);
        }
        return !Number.class.isAssignableFrom(Types.boxed(other))
                && !Types.isContainer(other.rawType())
                && context.next().isEmpty();
    }
}
