package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.type.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the application's classes look like in JSON-B. Where it is unsure, a value is left to the provider. */
final class Model {

    private final Spellings spellings;
    private final List<Class<?>> configured;
    private final boolean hasDateFormat;
    private final boolean renames;
    private final UnaryOperator<String> naming;
    private final Map<TypeRef<?>, Optional<Spelling>> leaves = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Bean> beans = new ConcurrentHashMap<>();

    Model(Spellings spellings, Map<String, Object> config) {
        this.spellings = spellings;
        this.configured = Stream.of(
                        handledBy(config.get(JsonbConfig.ADAPTERS), JsonbAdapter.class),
                        handledBy(config.get(JsonbConfig.SERIALIZERS), JsonbSerializer.class),
                        handledBy(config.get(JsonbConfig.DESERIALIZERS), JsonbDeserializer.class))
                .flatMap(types -> types)
                .toList();
        this.hasDateFormat = config.containsKey(JsonbConfig.DATE_FORMAT);
        this.renames = config.containsKey(JsonbConfig.PROPERTY_NAMING_STRATEGY)
                || config.containsKey(JsonbConfig.PROPERTY_VISIBILITY_STRATEGY);
        this.naming = config.get(JsonbConfig.PROPERTY_NAMING_STRATEGY) instanceof PropertyNamingStrategy own
                ? own::translateName
                : UnaryOperator.identity();
    }

    private static Stream<Class<?>> handledBy(@Nullable Object components, Class<?> contract) {
        return components instanceof Object[] all
                ? Stream.of(all)
                        .map(each -> TypeRef.of(each.getClass())
                                .typeArgument(contract, 0)
                                .rawType())
                : Stream.empty();
    }

    /** Tells whether a strategy may make other names count than those of the public members. */
    boolean renames() {
        return renames;
    }

    View converters() {
        return spellings.converters();
    }

    /** Tells whether the application has told JSON-B how to write a type, so that nothing is known of its form. */
    boolean isCustom(Class<?> type) {
        return configured.stream().anyMatch(each -> each != Object.class && each.isAssignableFrom(type))
                || (hasDateFormat && Bean.isDate(type))
                || JsonValue.class.isAssignableFrom(type)
                || (!Types.isJdk(type) && beanOf(TypeRef.of(type)).isCustom());
    }

    @Nullable
    Spelling spellingOf(TypeRef<?> type) {
        Optional<Spelling> known = leaves.get(type);
        if (known == null) {
            known = Optional.ofNullable(isCustom(type.rawType()) ? null : spellings.inJson(type));
            leaves.put(type, known);
        }
        return known.orElse(null);
    }

    /** Gives the spelling that prints a value: that of its class, else of the nearest supertype that has one. */
    @Nullable
    Spelling printerOf(Object value) {
        return beanOf(TypeRef.of(value.getClass())).supertypes().stream()
                .map(this::spellingOf)
                .filter(spelling -> spelling != null && spelling.prints())
                .findFirst()
                .orElse(null);
    }

    Bean beanOf(TypeRef<?> type) {
        return beans.computeIfAbsent(type, key -> new Bean(key, naming));
    }
}
