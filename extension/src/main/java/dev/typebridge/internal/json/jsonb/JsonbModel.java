package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.DayCheck;
import dev.typebridge.internal.json.StrictScalar;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the application's classes look like in JSON-B. Where it is unsure, a value is left to the provider. */
final class JsonbModel {

    private final StringCodecs spellings;
    private final List<Class<?>> configured;
    private final AdaptedContainers adapted;
    private final boolean hasDateFormat;
    private final @Nullable DayCheck days;
    private final Naming naming;
    private final Map<TypeRef<?>, Optional<StringCodec>> leaves = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, Optional<TypeRef<?>>> elements = new ConcurrentHashMap<>();
    private final Map<TypeRef<?>, JsonbBean> beans = new ConcurrentHashMap<>();
    private final Map<Class<?>, Traits> traits = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<StringCodec>> printers = new ConcurrentHashMap<>();

    /** What is asked about the class of every value. */
    private record Traits(
            TypeRef<?> type, boolean isCustom, @Nullable StrictScalar scalar) {}

    JsonbModel(StringCodecs spellings, Map<String, Object> config, Naming naming) {
        this.spellings = spellings;
        this.naming = naming;
        List<TypeRef<?>> handled = Stream.of(
                        handledBy(config.get(JsonbConfig.ADAPTERS), JsonbAdapter.class),
                        handledBy(config.get(JsonbConfig.SERIALIZERS), JsonbSerializer.class),
                        handledBy(config.get(JsonbConfig.DESERIALIZERS), JsonbDeserializer.class))
                .flatMap(types -> types)
                .toList();
        this.adapted = new AdaptedContainers(
                handled.stream().filter(AdaptedContainers::isContainer).toList());
        this.configured = handled.stream()
                .filter(each -> !AdaptedContainers.isContainer(each))
                .<Class<?>>map(TypeRef::rawType)
                .toList();
        this.hasDateFormat = config.containsKey(JsonbConfig.DATE_FORMAT);
        this.days = config.get(JsonbConfig.DATE_FORMAT) instanceof String pattern
                ? DayCheck.of(pattern, config.get(JsonbConfig.LOCALE) instanceof Locale own ? own : Locale.getDefault())
                : null;
    }

    private static Stream<TypeRef<?>> handledBy(@Nullable Object components, Class<?> contract) {
        return components instanceof Object[] all
                ? Stream.of(all).map(each -> TypeRef.of(each.getClass()).typeArgument(contract, 0))
                : Stream.empty();
    }

    /** Tells whether the configuration is unknown, so that nothing is respelled and only numbers are checked. */
    boolean isOpaque() {
        return !naming.isKnown();
    }

    AdaptedContainers adapted() {
        return adapted;
    }

    boolean ignoresCase() {
        return naming.ignoresCase();
    }

    DefaultConverters converters() {
        return spellings.converters();
    }

    /** Tells whether the application has told JSON-B how to write a type, so that nothing is known of its form. */
    boolean isCustom(Class<?> type) {
        return traitsOf(type).isCustom();
    }

    @Nullable
    StrictScalar scalarOf(Class<?> type) {
        return traitsOf(type).scalar();
    }

    private Traits traitsOf(Class<?> raw) {
        Traits known = traits.get(raw);
        if (known == null) {
            TypeRef<?> type = TypeRef.of(raw);
            boolean isCustom = configured.stream()
                            .anyMatch(each -> each != Object.class && each.isAssignableFrom(Types.boxed(type)))
                    || (hasDateFormat && Formats.isDate(raw))
                    || JsonValue.class.isAssignableFrom(raw)
                    || (!Types.isJdk(raw) && beanOf(type).isCustom());
            known = new Traits(type, isCustom, StrictScalar.of(raw));
            traits.put(raw, known);
        }
        return known;
    }

    /** Checks a text that the configuration's date format will read. */
    void checkDay(String text, Class<?> type) {
        if (days != null && Formats.isDate(type)) {
            days.check(text);
        }
    }

    @Nullable
    TypeRef<?> elementOf(TypeRef<?> type) {
        return elements.computeIfAbsent(type, key -> Optional.ofNullable(ContainerContents.elementOf(key)))
                .orElse(null);
    }

    @Nullable
    StringCodec spellingOf(TypeRef<?> type) {
        Optional<StringCodec> known = leaves.get(type);
        if (known == null) {
            known = Optional.ofNullable(
                    isOpaque() || isCustom(type.rawType()) || adapted.includes(type) ? null : spellings.inJson(type));
            leaves.put(type, known);
        }
        return known.orElse(null);
    }

    /** Gives the spelling that prints a value: that of its class, else of the nearest supertype that has one. */
    @Nullable
    StringCodec printerOf(Object value) {
        return printers.computeIfAbsent(
                        value.getClass(),
                        type -> beanOf(type).supertypes().stream()
                                .map(this::spellingOf)
                                .filter(spelling -> spelling != null && spelling.prints())
                                .findFirst())
                .orElse(null);
    }

    JsonbBean beanOf(Class<?> type) {
        return beanOf(traitsOf(type).type());
    }

    JsonbBean beanOf(TypeRef<?> type) {
        return beans.computeIfAbsent(type, key -> new JsonbBean(key, naming));
    }
}
