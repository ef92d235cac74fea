package dev.typebridge.internal.engine;

import dev.typebridge.internal.type.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * Where a converter came from.
 *
 * @param name how messages name it
 * @param isOwner recognizes the object by which it can be unregistered
 */
public record ConverterOrigin(String name, int priority, Predicate<Object> isOwner) {

    public static final int DEFAULT_PRIORITY = 5000;

    @SuppressWarnings("ReferenceEquality")
    public static ConverterOrigin of(Object instance) {
        Class<?> type = instance.getClass();
        String name = type.isHidden() ? "a lambda in " + type.getNestHost().getName() : type.getName();
        return new ConverterOrigin(name, priorityOf(type).orElse(DEFAULT_PRIORITY), other -> other == instance);
    }

    public ConverterOrigin withPriority(int replacement) {
        return new ConverterOrigin(name, replacement, isOwner);
    }

    ConverterOrigin forMethod(Method method) {
        return new ConverterOrigin(
                name + "." + method.getName() + "()", priorityOf(method).orElse(priority), isOwner);
    }

    /** Finds the annotation by name, since a bare JDK does not have it. */
    public static OptionalInt priorityOf(AnnotatedElement element) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation.annotationType().getName().equals("jakarta.annotation.Priority")) {
                return OptionalInt.of((Integer) Annotations.member(annotation, "value"));
            }
        }
        return OptionalInt.empty();
    }
}
