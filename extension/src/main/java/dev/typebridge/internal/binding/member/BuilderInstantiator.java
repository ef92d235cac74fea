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
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
        Set<String> seen = new HashSet<>();
        PropertyScan.of(type.rawType())
                .without(ForeignTypes::isPlatform)
                .fields()
                .filter(field -> seen.add(field.name()))
                .forEach(field -> stepFor(field, start.getReturnType()).ifPresent(step -> {
                    boolean hasDefault = defaultOf(field.field().getDeclaringClass(), field.name())
                                    .isPresent()
                            || startsWithValue(field.name(), step);
                    inputs.add(new Input(field.name(), field.typeIn(type), hasDefault, false));
                    steps.add(Invoker.of(step));
                }));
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

    private static Optional<Method> stepFor(PropertyMember field, Class<?> builder) {
        return Stream.of(builder.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !Types.isJdk(method.getDeclaringClass()))
                .filter(method -> method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isAssignableFrom(
                                field.field().getType()))
                .filter(method -> PropertyMember.of(method).isNamed(field.name(), "", "set", "with"))
                .min(Comparator.comparing(Method::toString));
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
