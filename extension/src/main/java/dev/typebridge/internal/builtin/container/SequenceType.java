package dev.typebridge.internal.builtin.container;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Implementations;
import dev.typebridge.internal.type.hashing.CollisionGuard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An array, a collection or a stream as the target of a conversion.
 *
 * @param maker makes one from a list, which it may keep
 */
record SequenceType(TypeRef<?> element, boolean takesNull, Function<List<@Nullable Object>, Object> maker) {

    /** Gives null for another type, and for a collection that cannot be made. */
    static @Nullable SequenceType of(TypeRef<?> type) {
        if (!ElementTypes.isSequence(type)) {
            return null;
        }
        Class<?> raw = type.rawType();
        TypeRef<?> element = ElementTypes.of(type);
        if (raw.isArray()) {
            Class<?> component = raw.getComponentType();
            return new SequenceType(
                    element, !component.isPrimitive(), items -> Implementations.array(component, items));
        }
        if (BaseStream.class.isAssignableFrom(raw)) {
            Function<List<@Nullable Object>, Object> stream = stream(raw);
            return stream == null ? null : new SequenceType(element, raw == Stream.class, stream);
        }
        if (raw.isAssignableFrom(ArrayList.class)) {
            return new SequenceType(element, true, items -> items);
        }
        Supplier<Object> empty = Implementations.of(raw, element.rawType());
        boolean sorted = Implementations.isSorted(raw);
        return empty == null
                ? null
                : new SequenceType(
                        element, Implementations.takesNull(raw), items -> fill(raw, empty.get(), items, sorted));
    }

    private static @Nullable Function<List<@Nullable Object>, Object> stream(Class<?> type) {
        if (type == IntStream.class) {
            return items -> items.stream().mapToInt(Integer.class::cast);
        }
        if (type == LongStream.class) {
            return items -> items.stream().mapToLong(Long.class::cast);
        }
        if (type == DoubleStream.class) {
            return items -> items.stream().mapToDouble(Double.class::cast);
        }
        return type == Stream.class ? List::stream : null;
    }

    @SuppressWarnings("unchecked")
    private static Object fill(Class<?> declared, Object collection, List<@Nullable Object> items, boolean sorted) {
        try {
            return CollisionGuard.fill(declared, (Collection<@Nullable Object>) collection, items);
        } catch (ClassCastException e) {
            throw sorted ? ContainerReason.NOT_SORTABLE.refuse() : e;
        }
    }

    Items start(Limits limits) {
        return new Items(limits, takesNull);
    }

    Object finish(Items items) {
        return maker.apply(items.finish());
    }
}
