package dev.typebridge.internal.config;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.validation.ConstraintChecker;
import dev.typebridge.internal.validation.Constraints;
import java.lang.reflect.ParameterizedType;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constraints of a setting that a binder alone does not check. This class loads without Bean Validation. */
final class SettingConstraints {

    private static final Set<String> MARKS = Set.of("jakarta.validation.Constraint", "jakarta.validation.Valid");

    private SettingConstraints() {}

    /** Checks those on the field or parameter, and reports each violation. The text is what the value was read from. */
    static void check(
            Constraints constraints, SettingPoint point, Object value, String text, Consumer<InputError> report) {
        // Starting a provider is slow, and most settings have no constraint.
        if (Constraints.isApiPresent()
                && isConstrained(point.declared())
                && constraints.validators().isPresent()) {
            new PointCheck(constraints.validators().get(), point).run(value, text, report);
        }
    }

    /** Gives a binder that checks the objects within a setting too, whether or not {@code @Valid} leads to them. */
    static Binder throughout(Binder binder, Constraints constraints, Plan plan) {
        if (plan.objects().isEmpty()) {
            return binder.withoutConstraints();
        }
        return Constraints.isApiPresent() && constraints.validators().isPresent()
                ? binder.withValidator(
                        Object.class,
                        new NestedCheck(
                                new ConstraintChecker(constraints.validators().get(), Locale.ENGLISH), plan.root()))
                : binder;
    }

    private static boolean isConstrained(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (type.annotations().stream().anyMatch(annotation -> isConstraint(annotation.annotationType()))) {
            return true;
        }
        return raw.isArray()
                ? isConstrained(type.componentType())
                : type.type() instanceof ParameterizedType
                        && IntStream.range(0, raw.getTypeParameters().length)
                                .anyMatch(i -> isConstrained(type.typeArgument(raw, i)));
    }

    private static boolean isConstraint(Class<?> annotation) {
        return MARKS.contains(annotation.getName())
                || Stream.of(annotation.getAnnotations())
                        .anyMatch(meta -> MARKS.contains(meta.annotationType().getName()))
                // A constraint that is written twice is held by its List.
                || Stream.of(annotation.getDeclaredMethods())
                        .map(element -> element.getReturnType().getComponentType())
                        .anyMatch(held -> held != null && held.isAnnotation() && isConstraint(held));
    }
}
