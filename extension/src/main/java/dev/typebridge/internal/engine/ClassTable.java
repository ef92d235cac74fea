package dev.typebridge.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * An immutable map from classes. A {@code ConcurrentHashMap} would call {@code hashCode} and {@code equals} on its keys,
 * which costs as much as reading a number.
 */
final class ClassTable<V> {

    /** Keys and values by turns, at most a quarter full. */
    private final @Nullable Object[] cells;

    private final int size;

    ClassTable() {
        this(new Object[32], 0);
    }

    private ClassTable(@Nullable Object[] cells, int size) {
        this.cells = cells;
        this.size = size;
    }

    @SuppressWarnings("unchecked")
    @Nullable
    V get(Class<?> key) {
        return (V) cells[placeOf(key, cells) + 1];
    }

    /** Gives a copy with one more entry. */
    ClassTable<V> with(Class<?> key, V value) {
        @Nullable Object[] copy = new Object[size * 8 < cells.length ? cells.length : cells.length * 2];
        for (int at = 0; at < cells.length; at += 2) {
            Object known = cells[at];
            if (known != null) {
                put(known, cells[at + 1], copy);
            }
        }
        put(key, value, copy);
        return new ClassTable<>(copy, size + 1);
    }

    private static void put(Object key, @Nullable Object value, @Nullable Object[] cells) {
        int at = placeOf(key, cells);
        cells[at] = key;
        cells[at + 1] = value;
    }

    @SuppressWarnings("ReferenceEquality")
    private static int placeOf(Object key, @Nullable Object[] cells) {
        int at = System.identityHashCode(key) & (cells.length - 2);
        if (cells[at] == key) {
            return at;
        }
        while (cells[at] != key && cells[at] != null) {
            at = (at + 2) & (cells.length - 2);
        }
        return at;
    }
}
