package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts elements whose declared type says too little, each as its own class. */
final class ByClass implements ElementConverter {

    private final TypeRef<?> declared;
    private final TypeRef<?> target;
    private final Converters converters;
    private final Map<Class<?>, ElementConverter> annotated = new ConcurrentHashMap<>();

    ByClass(TypeRef<?> declared, TypeRef<?> target, Converters converters) {
        this.declared = declared;
        this.target = target;
        this.converters = converters;
    }

    @Override
    public @Nullable Object convert(@Nullable Object value) {
        if (value == null || declared.annotations().isEmpty()) {
            return converters.convert(value, target);
        }
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        ElementConverter converter = annotated.get(type);
        if (converter == null) {
            converter = ElementConverter.of(
                    converters.converter(TypeRef.of(type).withAnnotations(declared.annotations()), target));
            annotated.put(type, converter);
        }
        return converter.convert(value);
    }
}
