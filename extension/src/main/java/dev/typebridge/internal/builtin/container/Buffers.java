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
        Converter<?, ?> toBytes = Elements.forWhole(source, BYTES, context);
        Converter<?, ?> fromBytes = toBytes == null ? null : Elements.forWhole(BYTES, target, context);
        if (toBytes == null || fromBytes == null) {
            return null;
        }
        Part first = Part.of(toBytes);
        Part second = Part.of(fromBytes);
        return value -> second.convert(first.convert(value));
    }

    /** A list of buffers holds whole ones, and an application's type may have its own way with a buffer. */
    private static boolean standsForBytes(TypeRef<?> other, Context context) {
        if (Elements.isSequence(other)) {
            Class<?> element = Types.boxed(Elements.of(other));
            return Number.class.isAssignableFrom(element) || Types.saysNothing(element);
        }
        return !Number.class.isAssignableFrom(Types.boxed(other))
                && !Types.isContainer(other.rawType())
                && context.next().isEmpty();
    }
}
