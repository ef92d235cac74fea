package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Implementations;
import dev.typebridge.internal.type.hashing.CollisionGuard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the class for a declared collection or map. Each method gives null if there is none that can be filled. */
final class Containers {

    interface MapMaker {
        Map<Object, @Nullable Object> make(boolean ignoreCase);
    }

    private Containers() {}

    static @Nullable Function<List<@Nullable Object>, Object> collection(Class<?> type, TypeRef<?> element) {
        if (type.isArray()) {
            return elements -> Implementations.array(type.getComponentType(), elements);
        }
        if (type.isAssignableFrom(ArrayList.class)) {
            return elements -> elements;
        }
        Supplier<Object> empty = maker(type, element);
        if (empty == null) {
            return null;
        }
        return elements -> {
            @SuppressWarnings("unchecked")
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) empty.get();
            return CollisionGuard.fill(
                    type, collection, elements.stream().filter(Objects::nonNull).toList());
        };
    }

    @SuppressWarnings("unchecked")
    static @Nullable MapMaker map(Class<?> type, TypeRef<?> key) {
        if (type == Map.class) {
            return Containers::store;
        }
        if (type.getName().equals("jakarta.ws.rs.core.MultivaluedMap")) {
            return ignoreCase -> OrderedMultivaluedMap.around(store(ignoreCase));
        }
        if (type.isAssignableFrom(LinkedHashMap.class)) {
            return ignoreCase -> store(false);
        }
        Supplier<Object> empty = maker(type, key);
        return empty == null ? null : ignoreCase -> (Map<Object, @Nullable Object>) empty.get();
    }

    private static Map<Object, @Nullable Object> store(boolean ignoreCase) {
        return ignoreCase
                ? new TreeMap<>((a, b) -> a.toString().compareToIgnoreCase(b.toString()))
                : new LinkedHashMap<>();
    }

    /** Under Object, names make any mix of strings, lists and maps, which has no order. */
    private static @Nullable Supplier<Object> maker(Class<?> type, TypeRef<?> key) {
        return key.rawType() == Object.class && Implementations.isSorted(type)
                ? null
                : Implementations.of(type, key.rawType());
    }
}
