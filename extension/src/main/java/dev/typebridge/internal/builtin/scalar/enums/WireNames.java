package dev.typebridge.internal.builtin.scalar.enums;

import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Annotations;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an enum's constants are called outside Java. The annotations are read by name, so no library is needed. */
public final class WireNames {

    private static final String JACKSON = "com.fasterxml.jackson.annotation.";
    private static final List<String> NAMING = List.of(
            JACKSON + "JsonProperty",
            "jakarta.json.bind.annotation.JsonbProperty",
            "jakarta.xml.bind.annotation.XmlEnumValue");
    private static final Map<Class<?>, Function<String, Object>> ARGUMENTS = Map.of(
            String.class, text -> text,
            int.class, Integer::valueOf,
            Integer.class, Integer::valueOf,
            long.class, Long::valueOf,
            Long.class, Long::valueOf);

    private final List<Enum<?>> constants;
    private final @Nullable Method factory;
    private final @Nullable Invoker reader;

    /** What the enum calls its constants: texts or numbers. */
    private final Map<Enum<?>, Object> given;

    /** Those of them that read back. */
    private final Map<Enum<?>, String> names = new HashMap<>();

    public WireNames(Class<?> type) {
        constants = List.of((Enum<?>[]) type.getEnumConstants());
        factory = Types.isJdk(type) ? null : factoryOf(type);
        reader = factory == null ? null : Invoker.of(factory);
        Map<Enum<?>, Object> declared = Types.isJdk(type) ? Map.of() : declaredIn(type);
        boolean annotated = !declared.isEmpty() && (!hasFromString() || readsAll(declared));
        given = annotated ? declared : readByFactory(type);
        Set<String> javaNames = constants.stream().map(Enum::name).collect(Collectors.toSet());
        given.keySet().stream()
                .collect(Collectors.groupingBy(constant -> String.valueOf(given.get(constant))))
                .forEach((name, bearers) -> {
                    boolean isTaken = bearers.size() > 1
                            || (javaNames.contains(name)
                                    && !bearers.get(0).name().equals(name)
                                    && !hasFromString());
                    if (!isTaken && !name.isEmpty() && Whitespace.strip(name).equals(name)) {
                        names.put(bearers.get(0), name);
                    }
                });
    }

    private static @Nullable Method factoryOf(Class<?> type) {
        return Types.methodsInOrder(type).stream()
                .filter(method -> Modifier.isStatic(method.getModifiers())
                        && method.getReturnType() == type
                        && method.getParameterCount() == 1
                        && ARGUMENTS.containsKey(method.getParameterTypes()[0])
                        && rank(method) >= 0
                        && method.trySetAccessible())
                .min(Comparator.comparingInt(WireNames::rank)
                        .thenComparing(method -> method.getParameterTypes()[0] != String.class))
                .orElse(null);
    }

    private static int rank(Method method) {
        if (method.getName().equals("fromString")
                && method.getParameterTypes()[0] == String.class
                && Modifier.isPublic(method.getModifiers())) {
            return 0;
        }
        if (find(method, JACKSON + "JsonCreator").isPresent()) {
            return 1;
        }
        int index = List.of("fromValue", "of").indexOf(method.getName());
        return index < 0 || !Types.isOffered(method) ? -1 : 2 + index;
    }

    private Map<Enum<?>, Object> declaredIn(Class<?> type) {
        Optional<AccessibleObject> value = Types.hierarchy(type).stream()
                .filter(owner -> !Types.isJdk(owner))
                .flatMap(owner -> Stream.<AccessibleObject>concat(
                        Types.methodsInOrder(owner).stream().filter(method -> method.getParameterCount() == 0),
                        Stream.of(owner.getDeclaredFields())))
                .filter(member -> Boolean.TRUE.equals(valueOf(member, JACKSON + "JsonValue")))
                .findFirst();
        if (value.isPresent()) {
            return valuesOf(value.get());
        }
        Map<Enum<?>, Object> declared = new HashMap<>();
        Map<String, Enum<?>> byName = constants.stream().collect(Collectors.toMap(Enum::name, each -> each));
        for (Field field : type.getDeclaredFields()) {
            NAMING.stream()
                    .map(annotation -> valueOf(field, annotation))
                    .filter(name -> field.isEnumConstant() && name != null && !name.equals(""))
                    .findFirst()
                    .ifPresent(name -> declared.put(byName.get(field.getName()), name));
        }
        return declared;
    }

    /** A factory does not tell what it reads. It is mostly the constants' text or one of their fields, so those are tried. */
    private Map<Enum<?>, Object> readByFactory(Class<?> type) {
        // An of(int) tends to take the codes of a database, which are not what clients should be told to send.
        if (factory == null || (takesNumbers() && rank(factory) > 2)) {
            return Map.of();
        }
        Stream<Map<Enum<?>, Object>> ofFields = Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(this::valuesOf);
        return Stream.concat(ofFields, Stream.of(valuesOf(Object::toString)))
                .filter(this::readsAll)
                .findFirst()
                .orElse(Map.of());
    }

    private Map<Enum<?>, Object> valuesOf(AccessibleObject member) {
        if (!member.trySetAccessible()) {
            return Map.of();
        }
        return valuesOf(constant -> member instanceof Field field
                ? Invoker.read(field, constant)
                : Invoker.of((Method) member).invoke(constant));
    }

    private Map<Enum<?>, Object> valuesOf(Function<Enum<?>, @Nullable Object> accessor) {
        Map<Enum<?>, Object> values = new HashMap<>();
        for (Enum<?> constant : constants) {
            try {
                Object value = accessor.apply(constant);
                if (value instanceof String || value instanceof Number || value instanceof Character) {
                    values.put(constant, value);
                }
            } catch (RuntimeException hasNone) {
                // A constant such as UNRECOGNIZED keeps its Java name.
            }
        }
        return values;
    }

    private boolean readsAll(Map<Enum<?>, Object> values) {
        return !values.isEmpty()
                && values.entrySet().stream()
                        .allMatch(entry ->
                                entry.getKey().equals(create(entry.getValue().toString())));
    }

    private static Optional<Annotation> find(AnnotatedElement element, String name) {
        return Stream.of(element.getAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals(name))
                .findFirst();
    }

    private static @Nullable Object valueOf(AnnotatedElement element, String name) {
        return find(element, name)
                .map(annotation -> Annotations.member(annotation, "value"))
                .orElse(null);
    }

    /** Gives the name under which clients are told of each constant, in their order. */
    public List<String> listed() {
        return constants.stream().map(this::nameOf).toList();
    }

    /** Gives a constant's wire name, or its Java name if it has none that reads back. */
    public String nameOf(Enum<?> constant) {
        return names.getOrDefault(constant, constant.name());
    }

    /** Tells whether the enum says what it reads, other than by the Java names alone. */
    public boolean areKnown() {
        return !names.isEmpty();
    }

    /** Tells whether a runtime that calls the enum's factory would take nothing but names that mean the same here. */
    public boolean coverFactory() {
        return factory == null || (names.size() == constants.size() && readsAll(given) && refuses("") && refuses("?!"));
    }

    private boolean refuses(String text) {
        try {
            call(text);
            return false;
        } catch (RuntimeException refused) {
            return true;
        }
    }

    List<Enum<?>> constants() {
        return constants;
    }

    boolean hasFromString() {
        return factory != null && rank(factory) == 0;
    }

    private boolean takesNumbers() {
        return factory != null && factory.getParameterTypes()[0] != String.class;
    }

    /** Asks the factory, which may know aliases. Whatever it throws means that there is no such constant. */
    @Nullable
    Enum<?> create(String text) {
        try {
            return factory == null ? null : call(text);
        } catch (RuntimeException refused) {
            Budget.charge(Weights.STACK_TRACE);
            return null;
        }
    }

    private @Nullable Enum<?> call(String text) {
        Method method = Objects.requireNonNull(factory);
        Object argument = Objects.requireNonNull(ARGUMENTS.get(method.getParameterTypes()[0]))
                .apply(text);
        return (Enum<?>) Objects.requireNonNull(reader).invoke(null, argument);
    }
}
