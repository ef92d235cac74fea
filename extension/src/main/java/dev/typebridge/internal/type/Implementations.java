package dev.typebridge.internal.type;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the class that stands for a declared collection or map, and makes empty instances of it. */
public final class Implementations {

    /** For an interface or an abstract class, the first that fits is taken. Those that keep the order come first. */
    private static final List<Map.Entry<Class<?>, Supplier<Object>>> DEFAULTS = List.of(
            Map.entry(ArrayList.class, ArrayList::new),
            Map.entry(LinkedHashSet.class, LinkedHashSet::new),
            Map.entry(TreeSet.class, TreeSet::new),
            Map.entry(ArrayDeque.class, ArrayDeque::new),
            Map.entry(LinkedBlockingDeque.class, LinkedBlockingDeque::new),
            Map.entry(LinkedTransferQueue.class, LinkedTransferQueue::new),
            Map.entry(LinkedHashMap.class, LinkedHashMap::new),
            Map.entry(TreeMap.class, TreeMap::new),
            Map.entry(ConcurrentHashMap.class, ConcurrentHashMap::new),
            Map.entry(ConcurrentSkipListMap.class, ConcurrentSkipListMap::new));

    private static final List<Class<?>> SORTED =
            List.of(SortedSet.class, SortedMap.class, PriorityQueue.class, PriorityBlockingQueue.class);

    private Implementations() {}

    /**
     * Gives a maker of empty instances, or null if there can be none.
     *
     * @param key the type of the elements, or of a map's keys
     */
    @SuppressWarnings({"unchecked", "rawtypes"})
    public static @Nullable Supplier<Object> of(Class<?> type, Class<?> key) {
        if (type == EnumSet.class || type == EnumMap.class) {
            if (!key.isEnum()) {
                return null;
            }
            return type == EnumSet.class ? () -> EnumSet.noneOf((Class) key) : () -> new EnumMap(key);
        }
        if (type == Set.class && key == URL.class) {
            return UrlSet::new;
        }
        // An application's subclass may bring a comparator.
        if (Types.isJdk(type) && isSorted(type) && !Comparable.class.isAssignableFrom(key) && key != Object.class) {
            return null;
        }
        for (Map.Entry<Class<?>, Supplier<Object>> known : DEFAULTS) {
            if (Modifier.isAbstract(type.getModifiers())
                    ? type.isAssignableFrom(known.getKey())
                    : type == known.getKey()) {
                return known.getValue();
            }
        }
        return constructor(type);
    }

    public static Object array(Class<?> component, List<@Nullable Object> elements) {
        Object array = Array.newInstance(component, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
        }
        return array;
    }

    private static @Nullable Supplier<Object> constructor(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())
                || (Types.isJdk(type) && !type.getPackageName().startsWith("java.util"))) {
            return null;
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 0
                    && Types.isOffered(constructor)
                    && constructor.trySetAccessible()) {
                Invoker invoker = Invoker.of(constructor);
                return () -> Objects.requireNonNull(invoker.invoke(null));
            }
        }
        return null;
    }

    public static boolean isSorted(Class<?> type) {
        return SORTED.stream().anyMatch(sorted -> sorted.isAssignableFrom(type));
    }

    /** Tells whether null may be an element, or a key of a map. */
    public static boolean takesNull(Class<?> type) {
        return List.class.isAssignableFrom(type)
                || Stream.of(LinkedHashSet.class, LinkedHashMap.class).anyMatch(type::isAssignableFrom)
                || HashSet.class.isAssignableFrom(type)
                || HashMap.class.isAssignableFrom(type);
    }
}
