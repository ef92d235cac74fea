package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Implementations;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Maps to each other. An annotation on a map applies to its values; a key has only its own. */
record Maps(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        return Map.class.isAssignableFrom(source.rawType()) && Map.class.isAssignableFrom(target.rawType())
                ? converter(source.typeArgument(Map.class, 0), valueOf(source), target, context)
                : null;
    }

    @Nullable
    MapConverter converter(TypeRef<?> key, TypeRef<?> value, TypeRef<?> target, Context context) {
        Class<?> wanted = target.rawType();
        TypeRef<?> keyType = target.typeArgument(Map.class, 0);
        Supplier<Object> empty = Implementations.of(wanted, keyType.rawType());
        if (empty == null) {
            return null;
        }
        ElementConverter keys = ElementTypes.converter(key, keyType, context, limits);
        ElementConverter values = keys == null ? null : ElementTypes.converter(value, valueOf(target), context, limits);
        return keys == null || values == null ? null : new MapConverter(wanted, empty, keys, values, limits);
    }

    static TypeRef<?> valueOf(TypeRef<?> map) {
        return ElementTypes.inheriting(map.typeArgument(Map.class, 1), map.annotations());
    }
}
