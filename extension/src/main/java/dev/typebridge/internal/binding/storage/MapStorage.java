package dev.typebridge.internal.binding.storage;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Reason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.TypeFactory;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Storage}. A nested one is the outermost map and a path, so it follows what is set above it. */
public final class MapStorage implements Storage {

    private final Map<?, ?> outermost;
    private final String base;
    private final DefaultConverters view;

    private MapStorage(Map<?, ?> outermost, String base, DefaultConverters view) {
        this.outermost = outermost;
        this.base = base;
        this.view = view;
    }

    public static Storage of(Map<?, ?> values, Converters converters) {
        return new MapStorage(Objects.requireNonNull(values, "values"), "", DefaultConverters.of(converters));
    }

    @Override
    public <T> Optional<T> get(String path, Class<T> type) {
        return get(path, TypeRef.of(type));
    }

    @Override
    public <T> Optional<T> get(String path, TypeRef<T> type) {
        return Optional.ofNullable(convert(find(path), path, type));
    }

    @Override
    public <T> @Nullable T getOrNull(String path, Class<T> type) {
        try {
            return get(path, type).orElse(null);
        } catch (ConversionException forgiven) {
            return null;
        }
    }

    @Override
    public <T> T getAndAssert(String path, Class<T> type) {
        return get(path, type).orElseThrow(() -> refuse(GeneralReason.REQUIRED, null, path, TypeRef.of(type)));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <C extends Collection<E>, E> C getCollection(
            String path, Class<? super C> collectionType, Class<E> elementType) {
        Object value = find(path);
        return (C) container(
                value instanceof Map<?, ?> map ? elementsOf(map) : value,
                List.of(),
                path,
                parameterized(collectionType, elementType));
    }

    /** A form that skips indices is bound to a map, and only now turns out to be a list. */
    private static Object elementsOf(Map<?, ?> map) {
        Comparator<Object> byIndex = Comparator.comparingLong(key -> PathReader.index(String.valueOf(key)));
        return map.keySet().stream().allMatch(key -> PathReader.index(String.valueOf(key)) >= 0)
                ? map.keySet().stream().sorted(byIndex).map(map::get).toList()
                : List.of(map);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <M extends Map<K, V>, K, V> M getMap(
            String path, Class<? super M> mapType, Class<K> keyType, Class<V> valueType) {
        return (M) container(find(path), Map.of(), path, parameterized(mapType, keyType, valueType));
    }

    private Object container(@Nullable Object value, Object empty, String path, TypeRef<?> type) {
        Object converted = convert(value, path, type);
        return converted != null ? converted : Objects.requireNonNull(convert(empty, path, type));
    }

    /** A class such as {@code Properties} has settled its type arguments itself. */
    private static TypeRef<?> parameterized(Class<?> container, Class<?>... arguments) {
        if (container.getTypeParameters().length != arguments.length) {
            return TypeRef.of(container);
        }
        return TypeRef.of(TypeFactory.parameterizedClass(
                container,
                Stream.of(arguments)
                        .map(argument -> MethodType.methodType(argument).wrap().returnType())
                        .toArray(Type[]::new)));
    }

    @Override
    public Storage getStorage(String path) {
        Object value = find(path);
        if (value != null && !(value instanceof Map<?, ?>)) {
            throw refuse(BindingReason.NEEDS_PARTS, value, path, TypeRef.of(Storage.class));
        }
        return new MapStorage(outermost, PathWriter.join(base, path), view);
    }

    @Override
    public void set(String path, @Nullable Object value) {
        List<StoragePathSegment> steps = stepsTo(path);
        Object container = outermost;
        int taken = 0;
        for (Object next; taken < steps.size() - 1 && (next = steps.get(taken).get(container)) != null; taken++) {
            container = next;
        }
        // What is missing is built from the inside out, so that a refused path changes nothing.
        Object content = value instanceof Storage storage ? storage.asMap() : value;
        for (int i = steps.size() - 1; i > taken; i--) {
            Object around = steps.get(i).newContainer();
            steps.get(i).put(around, content);
            content = around;
        }
        if (!steps.get(taken).put(container, content)) {
            throw new IllegalArgumentException("Cannot set " + Excerpt.of(PathWriter.join(base, path))
                    + ": it leads through a plain value, or is no index up to the size of its list.");
        }
    }

    @Override
    public boolean remove(String path) {
        List<StoragePathSegment> steps = stepsTo(path);
        return steps.get(steps.size() - 1).remove(follow(steps.subList(0, steps.size() - 1)));
    }

    private List<StoragePathSegment> stepsTo(String path) {
        if (path.isEmpty()) {
            throw new IllegalArgumentException("The path is empty. Name an entry of the storage.");
        }
        return StoragePathSegment.of(PathWriter.join(base, path));
    }

    @Override
    public Set<String> keys() {
        Map<?, ?> map = asMap();
        Set<String> keys = new LinkedHashSet<>();
        map.keySet().forEach(key -> keys.add(String.valueOf(key)));
        return Collections.unmodifiableSet(keys);
    }

    @Override
    public <T> T as(Class<T> type) {
        TypeRef<T> target = TypeRef.of(type);
        if (!view.canConvert(Map.class, type)) {
            // Planning tells what is wrong with the class, which a missing converter does not.
            Plan.forValues(target, view);
        }
        return Objects.requireNonNull(convert(asMap(), "", target));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Map<String, Object> asMap() {
        return find("") instanceof Map<?, ?> map ? (Map<String, Object>) map : Map.of();
    }

    private @Nullable Object find(String path) {
        return follow(StoragePathSegment.of(PathWriter.join(base, path)));
    }

    private @Nullable Object follow(List<StoragePathSegment> steps) {
        Object value = outermost;
        for (StoragePathSegment step : steps) {
            value = step.get(value);
        }
        return value;
    }

    @SuppressWarnings("unchecked")
    private <T> @Nullable T convert(@Nullable Object value, String path, TypeRef<T> type) {
        if (value == null) {
            return null;
        }
        if (type.rawType() == Storage.class) {
            return (T) getStorage(path);
        }
        // Blank is absent, which a primitive could not say.
        TypeRef<?> target =
                type.rawType().isPrimitive() ? TypeRef.of(Types.boxed(type)).withAnnotations(type.annotations()) : type;
        try {
            return (T) view.converterFor(value, target).convert(value);
        } catch (Refusal refusal) {
            throw refusal.at(PathWriter.join(base, path)).withStackTrace();
        } catch (DeclarationException e) {
            // Which class a value has is up to the document. Only a type that no document could fill is a mistake.
            boolean readable = view.canConvert(Types.STRING, target) || view.canConvert(TypeRef.of(Map.class), target);
            if (!readable || view.canConvert(TypeRef.of(value.getClass()), target)) {
                throw e;
            }
            throw refuse(BindingReason.WRONG_KIND, value, path, type);
        }
    }

    private Refusal refuse(Reason reason, @Nullable Object value, String path, TypeRef<?> type) {
        return reason.refuse()
                .about(value, TypeRef.of(value == null ? Object.class : value.getClass()), type, view.messages())
                .at(PathWriter.join(base, path))
                .withStackTrace();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapStorage storage && asMap().equals(storage.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    /** Leaves the values out, which may be secrets. */
    @Override
    public String toString() {
        return "Storage" + keys();
    }
}
