package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Implementations;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.type.hashing.CollisionGuard;
import java.util.Collection;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts the keys and values of a map, in its order. */
final class MapConverter implements Converter<Map<?, ?>, Object> {

    private final Class<?> wanted;
    private final Supplier<Object> empty;
    private final ElementConverter keys;
    private final ElementConverter values;
    private final Limits limits;
    private final boolean sorted;
    private final boolean takesNullKey;
    private final boolean takesNullValue;

    MapConverter(
            Class<?> wanted, Supplier<Object> empty, ElementConverter keys, ElementConverter values, Limits limits) {
        this.wanted = wanted;
        this.empty = empty;
        this.keys = keys;
        this.values = values;
        this.limits = limits;
        this.sorted = Implementations.isSorted(wanted);
        this.takesNullKey = Implementations.takesNull(wanted);
        this.takesNullValue =
                !ConcurrentMap.class.isAssignableFrom(wanted) && !Hashtable.class.isAssignableFrom(wanted);
    }

    @Override
    public Object convert(Map<?, ?> source) {
        return convert(source.entrySet(), source);
    }

    /** Converts entries. Their source is handed back if it is such a map already. */
    @SuppressWarnings("unchecked")
    Object convert(Collection<? extends Map.Entry<?, ?>> entries, Object source) {
        if (entries.size() > limits.items()) {
            throw GeneralReason.TOO_MANY_ITEMS.refuse(limits.items());
        }
        Map<@Nullable Object, @Nullable Object> result = (Map<@Nullable Object, @Nullable Object>) empty.get();
        // A subclass may come with entries of its own, which the source may replace.
        Set<@Nullable Object> preset = result.isEmpty() ? null : new HashSet<>(result.keySet());
        Budget.charge(entries.size());
        CollisionGuard guard = new CollisionGuard(wanted, entries.size());
        Failures failures = new Failures(limits);
        boolean changed = false;
        int index = 0;
        for (Map.Entry<?, ?> entry : entries) {
            try {
                Object key = keyOf(entry);
                result = guard.mapFor(key, result);
                changed |= put(key, entry, result, preset);
            } catch (Refusal refusal) {
                failures.add(refusal, position(entry.getKey(), index));
            }
            index++;
        }
        failures.throwIfAny();
        // A copy would lose what only the original knows, such as its comparator.
        return !changed && wanted.isInstance(source) ? source : result;
    }

    private @Nullable Object keyOf(Map.Entry<?, ?> entry) {
        Object key = keys.convert(entry.getKey());
        if (key == null && (entry.getKey() != null || !takesNullKey)) {
            throw GeneralReason.REQUIRED.refuse();
        }
        return key;
    }

    /** Tells whether converting changed the entry. */
    @SuppressWarnings("ReferenceEquality")
    private boolean put(
            @Nullable Object key,
            Map.Entry<?, ?> entry,
            Map<@Nullable Object, @Nullable Object> result,
            @Nullable Set<@Nullable Object> preset) {
        Object value = values.convert(entry.getValue());
        if (value == null && !takesNullValue) {
            throw GeneralReason.REQUIRED.refuse();
        }
        int before = result.size();
        try {
            result.put(key, value);
        } catch (ClassCastException e) {
            throw sorted ? ContainerReason.NOT_SORTABLE.refuse() : e;
        }
        boolean replacesPreset = preset != null && preset.remove(key);
        if (result.size() == before && !replacesPreset) {
            throw ContainerReason.KEYS_COLLIDE.refuse();
        }
        return key != entry.getKey() || value != entry.getValue();
    }

    /** The text of a key that is a container may have no end. */
    private Object position(@Nullable Object key, int index) {
        if (key != null && Types.isContainer(key.getClass())) {
            return index;
        }
        String text = String.valueOf(key);
        return text.length() > limits.name() ? text.substring(0, limits.name()) : text;
    }
}
