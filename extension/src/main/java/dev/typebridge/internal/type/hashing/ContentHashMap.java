package dev.typebridge.internal.type.hashing;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Behaves as a {@code LinkedHashMap} does, but finds its keys by their {@link ContentHash}. */
final class ContentHashMap<K extends @Nullable Object, V extends @Nullable Object> extends AbstractMap<K, V>
        implements Serializable {

    private static final long serialVersionUID = 1L;

    private record HashedKey(@Nullable Object key, int hash) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof HashedKey hashed && Objects.equals(key, hashed.key);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final transient ContentHash hash;
    private final transient Map<HashedKey, Entry<K, V>> entries = new LinkedHashMap<>();

    ContentHashMap(ContentHash hash) {
        this.hash = hash;
    }

    private HashedKey hashed(@Nullable Object key) {
        return new HashedKey(key, (int) hash.of(key));
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(hashed(key));
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return valueOf(entries.get(hashed(key)));
    }

    @Override
    public @Nullable V put(K key, V value) {
        Entry<K, V> earlier = entries.putIfAbsent(hashed(key), new SimpleEntry<>(key, value));
        return earlier == null ? null : earlier.setValue(value);
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        return valueOf(entries.remove(hashed(key)));
    }

    private @Nullable V valueOf(@Nullable Entry<K, V> entry) {
        return entry == null ? null : entry.getValue();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return entries.values().iterator();
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }

    /** What is stored or sent must be readable without this library. */
    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }
}
