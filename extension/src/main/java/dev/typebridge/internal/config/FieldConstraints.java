package dev.typebridge.internal.config;

import dev.typebridge.Setting;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.internal.validation.Validators;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Checks the constraints on an injected field. This class loads without Bean Validation. */
final class FieldConstraints {

    private FieldConstraints() {}

    /** Reports the code and the message of each violation. */
    static void check(Constraints constraints, Field field, Object value, BiConsumer<String, String> report) {
        // Starting a provider is slow, and most fields have no constraint.
        if (Constraints.isApiPresent()
                && mayBeConstrained(field)
                && constraints.validators().isPresent()) {
            WithApi.check(constraints.validators().get(), field, value, report);
        }
    }

    private static boolean mayBeConstrained(Field field) {
        return field.getGenericType() instanceof ParameterizedType
                || Stream.of(field.getAnnotations())
                        .anyMatch(annotation -> !(annotation instanceof Setting || annotation instanceof Inject));
    }

    private static final class WithApi {

        static void check(Validators validators, Field field, Object value, BiConsumer<String, String> report) {
            if (!validators.constrains(field.getDeclaringClass())) {
                return;
            }
            for (ConstraintViolation<?> violation :
                    validators.in(Locale.ENGLISH).validateValue(field.getDeclaringClass(), field.getName(), value)) {
                report.accept(Validators.codeOf(violation), violation.getMessage());
            }
        }
    }
}
