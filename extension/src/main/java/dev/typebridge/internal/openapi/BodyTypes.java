package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the types within request and response bodies that JSON holds as strings. */
record BodyTypes(StringCodecs spellings) {

    private static final int MOST_TYPES = 10_000;

    List<TypeRef<?>> textsIn(List<DocumentedRoute> routes) {
        Set<TypeRef<?>> seen = new LinkedHashSet<>();
        Queue<Type> queue = new ArrayDeque<>();
        for (DocumentedRoute route : routes) {
            queue.add(route.method().getGenericReturnType());
            route.specs().forEach(spec -> queue.add(spec.type().type()));
        }
        while (!queue.isEmpty() && seen.size() < MOST_TYPES) {
            Type type = queue.remove();
            if (type instanceof ParameterizedType generic) {
                queue.addAll(List.of(generic.getActualTypeArguments()));
                queue.add(generic.getRawType());
            } else if (type instanceof Class<?> raw && !raw.isPrimitive() && seen.add(TypeRef.of(raw))) {
                partsOf(raw).forEach(queue::add);
            }
        }
        Map<String, Long> namesakes = seen.stream()
                .collect(Collectors.groupingBy(type -> type.rawType().getSimpleName(), Collectors.counting()));
        return seen.stream()
                .filter(type -> Objects.equals(namesakes.get(type.rawType().getSimpleName()), 1L))
                .filter(type -> Optional.ofNullable(spellings.inJson(type))
                        .filter(StringCodec::prints)
                        .isPresent())
                .toList();
    }

    static Stream<Type> partsOf(Class<?> type) {
        if (type.isArray()) {
            return Stream.of(type.getComponentType());
        }
        return PropertyScan.of(type)
                .without(owner -> Types.isJdk(owner) || owner.getName().startsWith("jakarta."))
                .fields()
                .map(field -> field.field().getGenericType());
    }
}
