package dev.typebridge.internal.binding.member;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls a builder as Lombok writes it: {@code builder()}, one method for each field, and {@code build()}. */
final class BuilderInstantiator implements Instantiator {

    private final Invoker start;
    private final Invoker build;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Invoker> steps = new ArrayList<>();

    private BuilderInstantiator(TypeRef<?> type, Method start, Method build) {
        this.start = Invoker.of(start);
        this.build = Invoker.of(build);
        Class<?> builder = start.getReturnType();
        Map<String, PropertyMember> fields = new LinkedHashMap<>();
        PropertyScan.of(type.rawType())
                .without(ForeignTypes::isPlatform)
                .fields()
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        // Not every method: the one that @Singular adds would lead around a @NotBound on its list.
        Stream<String> own =
                PropertyScan.of(builder).fields().map(field -> field.name().replaceFirst("\\$.*", ""));
        Stream.concat(fields.keySet().stream(), own)
                .distinct()
                .forEach(name -> add(name, fields.get(name), type, builder));
    }

    private void add(String name, @Nullable PropertyMember field, TypeRef<?> type, Class<?> builder) {
        List<Method> named = Stream.of(builder.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !Types.isJdk(method.getDeclaringClass()))
                .filter(method -> method.getParameterCount() == 1
                        && PropertyMember.of(method).isNamed(name, "", "set", "with"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        Optional<Method> fitting = named.stream()
                .filter(method -> field != null
                        && method.getParameterTypes()[0].isAssignableFrom(
                                field.field().getType()))
                .findFirst();
        fitting.or(() -> named.stream().findFirst()).ifPresent(step -> {
            TypeRef<?> taken =
                    field != null && fitting.isPresent() ? field.typeIn(type) : TypeRef.of(step.getParameters()[0]);
            boolean hasDefault = Types.hierarchy(type.rawType()).stream()
                            .anyMatch(owner -> defaultOf(owner, name).isPresent())
                    || startsWithValue(name, step);
            inputs.add(new Input(name, taken, hasDefault, false));
            steps.add(Invoker.of(step));
        });
    }

    /** A builder that someone wrote has its defaults in its own fields. If there is no such field, there is no telling. */
    private boolean startsWithValue(String name, Method step) {
        List<Field> fields = PropertyScan.declaredBy(step.getDeclaringClass())
                .fields()
                .map(PropertyMember::field)
                .toList();
        Object fresh = Objects.requireNonNull(start.invoke(null));
        return fields.stream()
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .map(field -> !Objects.equals(Invoker.read(field, fresh), Types.nothing(field.getType())))
                .orElse(!Types.isContainer(step.getParameterTypes()[0]));
    }

    static @Nullable Instantiator of(TypeRef<?> type) {
        return builderOf(type.rawType())
                .flatMap(start -> Stream.of(start.getReturnType().getMethods())
                        .filter(method -> method.getName().equals("build") && method.getParameterCount() == 0)
                        .filter(method -> type.rawType().isAssignableFrom(method.getReturnType()))
                        .findFirst()
                        .map(build -> new BuilderInstantiator(type, start, build)))
                .filter(builder -> !builder.inputs.isEmpty())
                .orElse(null);
    }

    static Optional<Method> builderOf(Class<?> type) {
        return staticMethod(type, "builder").filter(method -> Modifier.isPublic(method.getModifiers()));
    }

    /** Gives the method into which Lombok moves the initial value of a {@code @Builder.Default} field. */
    static Optional<Method> defaultOf(Class<?> type, String field) {
        return staticMethod(type, "$default$" + field);
    }

    private static Optional<Method> staticMethod(Class<?> type, String name) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .findFirst();
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public @Nullable Constructor<?> constructor() {
        return null;
    }

    @Override
    public Object make(@Nullable Object[] values) {
        Object builder = start.invoke(null);
        for (int i = 0; i < values.length; i++) {
            if (values[i] != OMITTED) {
                steps.get(i).invoke(builder, values[i]);
            }
        }
        return Objects.requireNonNull(build.invoke(builder));
    }
}
