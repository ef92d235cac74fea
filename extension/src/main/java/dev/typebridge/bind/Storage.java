package dev.typebridge.bind;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.storage.MapStorage;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A typed view of nested maps and lists, such as parsed JSON or YAML. Paths are those of {@link Binder}:
 * {@code server.ports[0]}, {@code hosts[example.org].port}; a malformed one is an {@link IllegalArgumentException}.
 *
 * <p>Nothing is copied: reads see the map as it is, and writes change it. So a storage is as safe for threads as its
 * map. Applications use this interface and do not implement it: it may gain methods.
 */
public interface Storage {

    /**
     * Views a map through the built-in converters.
     *
     * @param values the map
     * @return the view
     */
    static Storage of(Map<String, ?> values) {
        return of(values, Converters.defaults());
    }

    /**
     * Views a map.
     *
     * @param values the map; it must take any value if {@link #set} is to be used
     * @param converters the converters for its values
     * @return the view
     */
    static Storage of(Map<String, ?> values, Converters converters) {
        return MapStorage.of(values, converters);
    }

    /**
     * Reads a value that may be absent.
     *
     * @param <T> the wanted type
     * @param path where it is
     * @param type the wanted class
     * @return the converted value, or empty if there is none
     * @throws ConversionException if the value is bad; it names the path
     */
    <T> Optional<T> get(String path, Class<T> type);

    /**
     * Reads a value of a generic or annotated type that may be absent.
     *
     * @param <T> the wanted type
     * @param path where it is
     * @param type the wanted type
     * @return the converted value, or empty if there is none
     * @throws ConversionException if the value is bad; it names the path
     */
    <T> Optional<T> get(String path, TypeRef<T> type);

    /**
     * Reads a value, forgiving a bad one.
     *
     * @param <T> the wanted type
     * @param path where it is
     * @param type the wanted class
     * @return the converted value, or null if it is absent or bad
     */
    <T> @Nullable T getOrNull(String path, Class<T> type);

    /**
     * Reads a value that must be there.
     *
     * @param <T> the wanted type
     * @param path where it is
     * @param type the wanted class
     * @return the converted value
     * @throws ConversionException if the value is bad, or with the code {@code required} if it is absent
     */
    <T> T getAndAssert(String path, Class<T> type);

    /**
     * Reads a collection.
     *
     * @param <C> the collection type
     * @param <E> the element type
     * @param path where it is
     * @param collectionType the kind of collection, such as {@code List.class} or {@code TreeSet.class}
     * @param elementType the class of the elements
     * @return a new collection, which is empty if there is no value
     * @throws ConversionException if an element is bad; it names the element's path
     */
    <C extends Collection<E>, E> C getCollection(String path, Class<? super C> collectionType, Class<E> elementType);

    /**
     * Reads a map.
     *
     * @param <M> the map type
     * @param <K> the key type
     * @param <V> the value type
     * @param path where it is
     * @param mapType the kind of map, such as {@code Map.class} or {@code TreeMap.class}
     * @param keyType the class of the keys
     * @param valueType the class of the values
     * @return a new map, which is empty if there is no value
     * @throws ConversionException if a key or value is bad; it names the entry's path
     */
    <M extends Map<K, V>, K, V> M getMap(String path, Class<? super M> mapType, Class<K> keyType, Class<V> valueType);

    /**
     * Views a nested map. Its errors name their paths from the outermost storage.
     *
     * @param path where it is
     * @return the view; if nothing is there an empty one, whose first {@link #set} makes the map
     * @throws ConversionException if something other than a map is there
     */
    Storage getStorage(String path);

    /**
     * Writes a value, and makes the maps and lists that lead to it. {@code tags[]} adds to a list, as does the index
     * that is the list's size.
     *
     * @param path where it goes
     * @param value the value, which is stored as it is
     * @throws IllegalArgumentException if the path leads through a plain value, or beyond the end of a list
     */
    void set(String path, @Nullable Object value);

    /**
     * Removes an entry of a map or an element of a list.
     *
     * @param path where it is
     * @return whether it was there
     */
    boolean remove(String path);

    /**
     * Lists the keys at this level.
     *
     * @return an unmodifiable copy, in the map's order
     */
    Set<String> keys();

    /**
     * Builds a record or bean from all of this storage, as {@link Converters#convert} does from a map. Constraints are
     * not checked: for that, give {@link #asMap} to a {@link Binder}.
     *
     * @param <T> the wanted type
     * @param type the wanted class
     * @return the object
     * @throws ConversionException if a value is bad; it names the path
     */
    <T> T as(Class<T> type);

    /**
     * Gives the map behind this view.
     *
     * @return the map itself; an unmodifiable empty one if there is none yet
     */
    Map<String, Object> asMap();
}
