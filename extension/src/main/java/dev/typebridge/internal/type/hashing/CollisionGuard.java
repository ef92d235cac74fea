package dev.typebridge.internal.type.hashing;

import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.type.UrlSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Watches one set or map being filled. A hash table compares a key with all others of its hash code, and a client can
 * send thousands that share one. Where the declared type is {@code Set} or {@code Map}, such keys move to a {@link
 * ContentHashMap}; for any other type the comparisons are charged to the budget.
 */
public final class CollisionGuard {

    /** Ordinary keys collide too: the points of a grid do, a few at a time. */
    private static final int TOLERATED = 32;

    /** Keys of one such class share no hash code, or are kept in a tree if they do. Not all that is Comparable is. */
    private static final Set<Class<?>> ORDERED = Set.of(
            String.class,
            Integer.class,
            Long.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            UUID.class,
            URI.class);

    private final boolean replaceable;
    private final int expected;
    private final long seed;

    /** The class of all keys so far, while that is one of the ordered ones. */
    private @Nullable Class<?> ordered;

    /** The number of distinct keys for each hash code. A few codes may share a cell, which does no harm. */
    private int @Nullable [] counts;

    private int lastCell;
    private int lastSize = Integer.MAX_VALUE;

    /** Not null once the table has been replaced. */
    private @Nullable ContentHash content;

    /** Takes the type that the table was declared as, and the most keys that will be put into it. */
    public CollisionGuard(Class<?> declared, int expected) {
        this.replaceable = declared == Set.class || declared == Map.class;
        this.expected = expected;
        this.seed = expected > TOLERATED ? ThreadLocalRandom.current().nextLong() : 0;
    }

    /** Adds elements to a collection of any kind. Gives that collection, or a set that has taken its place. */
    public static Collection<@Nullable Object> fill(
            Class<?> declared, Collection<@Nullable Object> collection, List<? extends @Nullable Object> elements) {
        CollisionGuard guard = new CollisionGuard(declared, collection instanceof Set<?> ? elements.size() : 0);
        Collection<@Nullable Object> filled = collection;
        for (Object element : elements) {
            ContentHash hash = guard.inspect(filled, filled.size(), element);
            if (hash != null) {
                Set<@Nullable Object> replacement = Collections.newSetFromMap(new ContentHashMap<>(hash));
                replacement.addAll(filled);
                filled = replacement;
            }
            // One by one, since a subclass that checks or adjusts its elements does so in add.
            filled.add(element);
        }
        return filled;
    }

    /** Comes before each key is put. Gives the map to put it into: the same, or one that has taken its place. */
    public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> mapFor(
            @Nullable Object key, Map<K, V> map) {
        ContentHash hash = inspect(map, map.size(), key);
        if (hash == null) {
            return map;
        }
        Map<K, V> replacement = new ContentHashMap<>(hash);
        replacement.putAll(map);
        return replacement;
    }

    /** Gives the hash for a table that must be replaced now, and else null. */
    private @Nullable ContentHash inspect(Object table, int size, @Nullable Object key) {
        if (expected <= TOLERATED || isKeptInOrder(table, key) || !comparesKeys(table)) {
            return null;
        }
        int rivals = table instanceof CopyOnWriteArraySet<?> ? size : rivalsOf(key, size);
        if (rivals <= TOLERATED) {
            return null;
        }
        boolean plain = table.getClass() == LinkedHashSet.class || table.getClass() == LinkedHashMap.class;
        ContentHash hash = replaceable && plain ? new ContentHash() : null;
        if (hash == null || !hash.looksInto(key)) {
            Budget.charge(Weights.ofComparisons(rivals));
            return null;
        }
        Arrays.fill(Objects.requireNonNull(counts), 0);
        content = hash;
        return hash;
    }

    private boolean isKeptInOrder(Object table, @Nullable Object key) {
        if (key == null || counts != null) {
            return false;
        }
        boolean hasTrees = table instanceof HashSet<?>
                || table instanceof HashMap<?, ?>
                || table instanceof ConcurrentHashMap<?, ?>;
        if (ordered == null && hasTrees && ORDERED.contains(key.getClass())) {
            ordered = key.getClass();
        }
        return key.getClass() == ordered;
    }

    /** These never ask for a hash code, and that of a URL must not be asked for. */
    private static boolean comparesKeys(Object table) {
        return !(table instanceof SortedSet<?>
                || table instanceof SortedMap<?, ?>
                || table instanceof EnumSet<?>
                || table instanceof EnumMap<?, ?>
                || table instanceof IdentityHashMap<?, ?>
                || table instanceof UrlSet);
    }

    /** Counts the last key if the table has grown by it, so that repeating one key is no collision. */
    private int rivalsOf(@Nullable Object key, int size) {
        if (counts == null) {
            counts = new int[Integer.highestOneBit(expected) * 2];
        }
        if (size > lastSize) {
            counts[lastCell]++;
        }
        long hash = content != null ? content.of(key) : Objects.hashCode(key);
        lastCell = (int) ContentHash.mix(seed, hash) & (counts.length - 1);
        lastSize = size;
        return counts[lastCell];
    }
}
