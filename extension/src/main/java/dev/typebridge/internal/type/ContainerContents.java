package dev.typebridge.internal.type;

import dev.typebridge.TypeRef;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Opens containers of every kind. */
public final class ContainerContents {

    private ContainerContents() {}

    /** Gives what an array, a collection or an {@code Optional} holds, or null for another type. */
    public static @Nullable TypeRef<?> elementOf(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (raw.isArray()) {
            return raw == byte[].class || raw == char[].class ? null : type.componentType();
        }
        if (raw == Optional.class) {
            return type.typeArgument(Optional.class, 0);
        }
        return Collection.class.isAssignableFrom(raw) ? type.typeArgument(Collection.class, 0) : null;
    }

    /** Tells whether the JDK's containers of a kind fail on a null element or value. */
    public static boolean refusesNull(Class<?> container) {
        return !List.class.isAssignableFrom(container)
                && Stream.of(SortedSet.class, EnumSet.class, Queue.class, ConcurrentMap.class, Hashtable.class)
                        .anyMatch(kind -> kind.isAssignableFrom(container));
    }

    /** Gives the elements of an array or an iterable, or the content of an optional. Elements may be null. */
    public static Stream<Object> of(Object container) {
        if (container instanceof Optional<?> optional) {
            return optional.stream().map(Object.class::cast);
        } else if (container instanceof OptionalInt number) {
            return number.stream().mapToObj(value -> value);
        } else if (container instanceof OptionalLong number) {
            return number.stream().mapToObj(value -> value);
        } else if (container instanceof OptionalDouble number) {
            return number.stream().mapToObj(value -> value);
        } else if (container instanceof Iterable<?> elements) {
            return StreamSupport.stream(elements.spliterator(), false).map(Object.class::cast);
        }
        return IntStream.range(0, Array.getLength(container)).mapToObj(index -> Array.get(container, index));
    }
}
