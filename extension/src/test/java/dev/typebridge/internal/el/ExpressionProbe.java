package dev.typebridge.internal.el;

import java.util.stream.Stream;

/** Shows OddBeansTest the annotations that an assignment in an expression obeys. */
public final class ExpressionProbe {

    private ExpressionProbe() {}

    public static Stream<String> annotations(Class<?> type, String name) {
        return Stream.ofNullable(new Signatures().property(type, name, String.class))
                .flatMap(property -> property.annotations().stream())
                .map(annotation -> annotation.annotationType().getSimpleName())
                .sorted();
    }
}
