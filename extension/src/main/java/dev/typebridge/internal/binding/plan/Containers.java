package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the class for a declared collection or map. Each method gives null if there is none that can be filled. */
final class Containers {

    interface MapMaker {
        Map<Object, @Nullable Object> make(boolean ignoreCase);
    }

    private static final List<Class<?>> COLLECTIONS =
            List.of(LinkedHashSet.class, TreeSet.class, ArrayDeque.class, LinkedBlockingDeque.class);

    private static final List<Class<?>> MAPS =
            List.of(TreeMap.class, ConcurrentHashMap.class, ConcurrentSkipListMap.class);

    private Containers() {}

    static @Nullable Function<List<@Nullable Object>, Object> collection(Class<?> type, TypeRef<?> element) {
        if (type.isArray()) {
            return elements -> array(type.getComponentType(), elements);
        }
        if (type.isAssignableFrom(ArrayList.class)) {
            return elements -> elements;
        }
        Supplier<Object> empty = type == EnumSet.class ? enumSet(element.rawType()) : instances(type, COLLECTIONS);
        if (empty == null || (SortedSet.class.isAssignableFrom(type) && !isComparable(element))) {
            return null;
        }
        return elements -> {
            @SuppressWarnings("unchecked")
            Collection<Object> collection = (Collection<Object>) empty.get();
            elements.stream().filter(Objects::nonNull).forEach(collection::add);
            return collection;
        };
    }

    private static Object array(Class<?> component, List<@Nullable Object> elements) {
        Object array = Array.newInstance(component, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
        }
        return array;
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
        Supplier<Object> empty = type == EnumMap.class ? enumMap(key.rawType()) : instances(type, MAPS);
        return empty == null || (SortedMap.class.isAssignableFrom(type) && !isComparable(key))
                ? null
                : ignoreCase -> (Map<Object, @Nullable Object>) empty.get();
    }

    private static Map<Object, @Nullable Object> store(boolean ignoreCase) {
        return ignoreCase
                ? new TreeMap<>((a, b) -> a.toString().compareToIgnoreCase(b.toString()))
                : new LinkedHashMap<>();
    }

    private static boolean isComparable(TypeRef<?> type) {
        return Comparable.class.isAssignableFrom(type.rawType());
    }

    @SuppressWarnings("unchecked")
    private static <E extends Enum<E>> @Nullable Supplier<Object> enumSet(Class<?> element) {
        return element.isEnum() ? () -> EnumSet.noneOf((Class<E>) element) : null;
    }

    @SuppressWarnings("unchecked")
    private static <E extends Enum<E>> @Nullable Supplier<Object> enumMap(Class<?> key) {
        return key.isEnum() ? () -> new EnumMap<E, Object>((Class<E>) key) : null;
    }

    private static @Nullable Supplier<Object> instances(Class<?> type, List<Class<?>> standard) {
        Stream<Class<?>> candidates = Modifier.isAbstract(type.getModifiers())
                ? standard.stream().filter(type::isAssignableFrom)
                : Stream.of(type);
        return candidates
                .flatMap(candidate -> Stream.of(candidate.getDeclaredConstructors()))
                .filter(constructor -> constructor.getParameterCount() == 0 && constructor.trySetAccessible())
                .findFirst()
                .map(Invoker::of)
                .<Supplier<Object>>map(constructor -> () -> Objects.requireNonNull(constructor.invoke(null)))
                .orElse(null);
    }
}
