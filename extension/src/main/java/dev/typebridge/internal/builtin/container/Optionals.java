package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** {@code Optional} and its primitive forms, to and from everything that their content converts to and from. */
record Optionals(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (isOptional(source)) {
            return unwrap(source, target, context);
        }
        if (!isOptional(target)) {
            return null;
        }
        TypeRef<?> type = content(target);
        Converter<?, ?> content = ElementTypes.forWhole(source, type, context);
        return content == null ? null : new OptionalWrapper(target.rawType(), type.rawType(), content);
    }

    private @Nullable Converter<?, ?> unwrap(TypeRef<?> source, TypeRef<?> target, Context context) {
        ElementConverter content = ElementTypes.converter(content(source), target, context, limits);
        if (content == null) {
            return null;
        }
        SequenceType sequence = SequenceType.of(target);
        return optional -> {
            Object value = valueOf(optional);
            if (value != null) {
                return content.convert(value);
            }
            return sequence == null ? null : sequence.finish(sequence.start(limits));
        };
    }

    static boolean isOptional(TypeRef<?> type) {
        return Types.emptyOptional(type.rawType()) != null;
    }

    static TypeRef<?> content(TypeRef<?> optional) {
        Class<?> raw = optional.rawType();
        Class<?> number =
                raw == OptionalInt.class ? Integer.class : raw == OptionalLong.class ? Long.class : Double.class;
        return ElementTypes.inheriting(
                raw == Optional.class ? optional.typeArgument(Optional.class, 0) : TypeRef.of(number),
                optional.annotations());
    }

    private static @Nullable Object valueOf(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }
}
