package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.ConverterFailure;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.JsonRefusals;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Causes;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Once;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.spi.JsonProvider;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The provider's own instances: one for each set of the application's types that a document can hold. */
final class ProviderInstances {

    private static final int MOST_TYPES = 10_000;

    private final JsonbModel model;
    private final Map<String, Object> properties;
    private final Map<Set<Class<?>>, Jsonb> bySet = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Jsonb> byRoot = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Jsonb> asBeans = new ConcurrentHashMap<>();

    /** Not asked before the provider is needed, since the API may be present without one. */
    private final Once<Optional<TextCarrier>> carrier = new Once<>(() -> JsonbProviders.KNOWN.carrierFor(plain()));

    ProviderInstances(JsonbModel model, Map<String, Object> properties) {
        this.model = model;
        this.properties = properties;
    }

    /** For an instance that was made elsewhere, and that serves every type. */
    ProviderInstances(JsonbModel model, Jsonb only) {
        this(model, Map.of());
        bySet.put(Set.of(), only);
    }

    /** Has the provider make one object alone, to learn whether its constructor or a setter refuses the values. */
    Optional<Refusal> tryObject(Node object, TypeRef<?> type) {
        try {
            of(type).fromJson(Nodes.write(object, false), type.type());
            return Optional.empty();
        } catch (RuntimeException failure) {
            if (Causes.first(failure, ConverterFailure.class).isPresent()) {
                return Optional.empty();
            }
            return JsonbFaults.ofMember(failure)
                    .or(() -> Causes.of(failure)
                            .map(JsonRefusals::refusalBehind)
                            .filter(Objects::nonNull)
                            .findFirst());
        }
    }

    /** Gives the instance that has the application's configuration and nothing more. */
    Jsonb plain() {
        return bySet.computeIfAbsent(Set.of(), none -> create(none, null));
    }

    LeafReader leaves(JsonProvider json) {
        return new LeafReader(model, plain(), carrier.get().orElse(null), json);
    }

    Jsonb of(TypeRef<?> root) {
        Jsonb known = byRoot.get(root);
        if (known == null) {
            known = with(spelledWithin(root));
            byRoot.put(root, known);
        }
        return known;
    }

    /** Gives an instance that reads a type as a bean, although it has a text as well. */
    Jsonb without(TypeRef<?> type) {
        return asBeans.computeIfAbsent(type, key -> {
            Set<Class<?>> others = spelledWithin(type);
            others.remove(type.rawType());
            return with(others);
        });
    }

    private Set<Class<?>> spelledWithin(TypeRef<?> root) {
        Set<Class<?>> spelled = new HashSet<>();
        Set<TypeRef<?>> seen = new HashSet<>(Set.of(root));
        Queue<TypeRef<?>> queue = new ArrayDeque<>(seen);
        // A generic class can name ever deeper types.
        while (!queue.isEmpty() && seen.size() < MOST_TYPES) {
            TypeRef<?> type = queue.remove();
            StringCodec spelling = model.spellingOf(type);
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
        TypeRef<?> element = ContainerContents.elementOf(type);
        return element != null
                ? Stream.of(element)
                : Stream.concat(model.beanOf(type).parts().stream().map(JsonbBean.Part::type), Subtypes.of(type));
    }

    private Jsonb with(Set<Class<?>> spelled) {
        TextCarrier provider = carrier.get().orElse(null);
        return bySet.computeIfAbsent(spelled, types -> create(types, provider));
    }

    private Jsonb create(Set<Class<?>> spelled, @Nullable TextCarrier provider) {
        JsonbConfig config = new JsonbConfig();
        properties.forEach(config::setProperty);
        for (Class<?> type : spelled) {
            TextCodec codec = new TextCodec(model, this, type);
            StringCodec spelling = model.spellingOf(TypeRef.of(type));
            if (provider != null && spelling != null && provider.adapts(spelling)) {
                config.withAdapters(TypedComponents.of(JsonbAdapter.class, TextCodec.Adapting.class, type, codec));
                continue;
            }
            config.withDeserializers(TypedComponents.of(JsonbDeserializer.class, TextCodec.Reading.class, type, codec));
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
