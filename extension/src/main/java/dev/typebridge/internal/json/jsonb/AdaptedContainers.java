package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.ContainerContents;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The containers that the application reads or writes itself. An adapter for one list says nothing of the others. */
record AdaptedContainers(List<TypeRef<?>> containers) {

    static boolean isContainer(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return raw == Optional.class || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw);
    }

    /** Gives the class of the elements, or of a map's values. */
    private static Class<?> contentOf(TypeRef<?> container) {
        TypeRef<?> element = ContainerContents.elementOf(container);
        return (element == null ? container.typeArgument(Map.class, 1) : element).rawType();
    }

    boolean includes(TypeRef<?> declared) {
        return !containers.isEmpty()
                && containers.stream()
                        .anyMatch(each -> each.rawType().isAssignableFrom(declared.rawType())
                                && contentOf(each).isAssignableFrom(contentOf(declared)));
    }

    /** Goes by the contents, since a value does not tell how it was declared. */
    boolean holds(Object value) {
        return !containers.isEmpty()
                && containers.stream()
                        .anyMatch(each -> each.rawType().isInstance(value) && isFilledWith(contentOf(each), value));
    }

    private static boolean isFilledWith(Class<?> content, Object container) {
        Stream<Object> held = ContainerContents.of(container instanceof Map<?, ?> map ? map.values() : container);
        return held.allMatch(item -> item == null || content.isInstance(item));
    }
}
