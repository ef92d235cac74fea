package dev.typebridge.internal.binding.storage;

import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.message.Excerpt;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One segment of a path through plain maps and lists.
 *
 * @param index the segment as an index, or -1
 * @param listed whether it is written as only an element of a list is: {@code [0]} or {@code []}
 */
record StoragePathSegment(String key, long index, boolean append, boolean listed) {

    static List<StoragePathSegment> of(String path) {
        List<StoragePathSegment> steps = new ArrayList<>();
        PathReader reader = new PathReader().reset(path, 0);
        while (reader.hasNext()) {
            if (!reader.next()) {
                throw new IllegalArgumentException(
                        Excerpt.of(path) + " is not a path. Write it like a.b, a[0].b or a[key.with.dots].");
            }
            boolean listed = reader.isAppend() || (reader.isBracketed() && reader.index() == 0);
            steps.add(new StoragePathSegment(reader.segment(), reader.index(), reader.isAppend(), listed));
        }
        return steps;
    }

    @Nullable
    Object get(@Nullable Object container) {
        if (container instanceof Map<?, ?> map) {
            Object own = keyIn(map);
            return own == null ? null : map.get(own);
        }
        if (container instanceof List<?> list) {
            return index >= 0 && index < list.size() ? list.get((int) index) : null;
        }
        boolean within = container != null && container.getClass().isArray() && index >= 0;
        return within && index < Array.getLength(container) ? Array.get(container, (int) index) : null;
    }

    /** YAML has keys that are numbers and booleans, and a map sorted by those would not be asked for a string. */
    private @Nullable Object keyIn(Map<?, ?> map) {
        if (append || map.isEmpty()) {
            return null;
        }
        boolean texts = map.keySet().iterator().next() instanceof String;
        if (texts && map.containsKey(key)) {
            return key;
        }
        return texts && index < 0
                ? null
                : map.keySet().stream()
                        .filter(own -> own != null && own.toString().equals(key))
                        .findFirst()
                        .orElse(null);
    }

    /** Makes the container that this step can be taken in. */
    Object newContainer() {
        return listed ? new ArrayList<>() : new LinkedHashMap<>();
    }

    /** Puts a value, and tells whether the container had a place for it. */
    @SuppressWarnings("unchecked")
    boolean put(Object container, @Nullable Object value) {
        if (container instanceof Map<?, ?> map && !append) {
            ((Map<Object, @Nullable Object>) map).put(Objects.requireNonNullElse(keyIn(map), key), value);
            return true;
        }
        if (!(container instanceof List<?> list) || (!append && (index < 0 || index > list.size()))) {
            return false;
        }
        List<@Nullable Object> elements = (List<@Nullable Object>) list;
        if (append || index == list.size()) {
            elements.add(value);
        } else {
            elements.set((int) index, value);
        }
        return true;
    }

    boolean remove(@Nullable Object container) {
        if (container instanceof Map<?, ?> map) {
            Object own = keyIn(map);
            return own != null && map.keySet().remove(own);
        }
        if (container instanceof List<?> list && index >= 0 && index < list.size()) {
            list.remove((int) index);
            return true;
        }
        return false;
    }
}
