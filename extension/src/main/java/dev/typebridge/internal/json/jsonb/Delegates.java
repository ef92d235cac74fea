package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.json.Spelling;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The provider's own instances: one for each set of the application's types that a document can hold. */
final class Delegates {

    private static final int MOST_TYPES = 10_000;

    private final Model model;
    private final Map<String, Object> properties;
    private final Map<Set<Class<?>>, Jsonb> bySet = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Jsonb> byRoot = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Jsonb> asBeans = new ConcurrentHashMap<>();

    Delegates(Model model, Map<String, Object> properties) {
        this.model = model;
        this.properties = properties;
    }

    /** Gives the instance that has the application's configuration and nothing more. */
    Jsonb plain() {
        return bySet.computeIfAbsent(Set.of(), this::create);
    }

    Jsonb of(TypeRef<?> root) {
        Jsonb known = byRoot.get(root);
        if (known == null) {
            known = bySet.computeIfAbsent(spelledWithin(root), this::create);
            byRoot.put(root, known);
        }
        return known;
    }

    /** Gives an instance that reads a type as a bean, although it has a text as well. */
    Jsonb without(TypeRef<?> type) {
        return asBeans.computeIfAbsent(type, key -> {
            Set<Class<?>> others = spelledWithin(type);
            others.remove(type.rawType());
            return bySet.computeIfAbsent(others, this::create);
        });
    }

    private Set<Class<?>> spelledWithin(TypeRef<?> root) {
        Set<Class<?>> spelled = new HashSet<>();
        Set<TypeRef<?>> seen = new HashSet<>(Set.of(root));
        Queue<TypeRef<?>> queue = new ArrayDeque<>(seen);
        // A generic class can name ever deeper types.
        while (!queue.isEmpty() && seen.size() < MOST_TYPES) {
            TypeRef<?> type = queue.remove();
            Spelling spelling = model.spellingOf(type);
            if (spelling != null && !spelling.isBuiltIn()) {
                spelled.add(type.rawType());
            }
            if (spelling == null || !spelling.prints()) {
                partsOf(type).filter(seen::add).forEach(queue::add);
            }
        }
        return spelled;
    }

    private Stream<TypeRef<?>> partsOf(TypeRef<?> type) {
        if (Map.class.isAssignableFrom(type.rawType())) {
            return Stream.of(type.typeArgument(Map.class, 0), type.typeArgument(Map.class, 1));
        }
        TypeRef<?> element = Contents.elementOf(type);
        return element != null
                ? Stream.of(element)
                : Stream.concat(model.beanOf(type).parts().stream().map(Bean.Part::type), Subtypes.of(type));
    }

    private Jsonb create(Set<Class<?>> spelled) {
        JsonbConfig config = new JsonbConfig();
        properties.forEach(config::setProperty);
        for (Class<?> type : spelled) {
            TextCodec codec = new TextCodec(model, this, type);
            config.withDeserializers(TypedComponents.of(JsonbDeserializer.class, TextCodec.Reading.class, type, codec));
            Spelling spelling = model.spellingOf(TypeRef.of(type));
            if (spelling != null && spelling.prints()) {
                config.withSerializers(TypedComponents.of(JsonbSerializer.class, TextCodec.Writing.class, type, codec));
            }
        }
        return JsonbBuilder.create(config);
    }

    void close() {
        for (Jsonb each : bySet.values()) {
            try {
                each.close();
            } catch (Exception e) {
                throw new JsonbException("The provider could not be closed", e);
            }
        }
    }
}
