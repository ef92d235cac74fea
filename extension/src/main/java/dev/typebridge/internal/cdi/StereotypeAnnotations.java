package dev.typebridge.internal.cdi;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Annotation;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;

/** Reads what a class or a producer declares, itself or through stereotypes at any depth. */
public final class StereotypeAnnotations {

    private StereotypeAnnotations() {}

    public static OptionalInt priorityIn(Collection<Annotation> annotations) {
        return nearest(Priority.class, annotations).stream()
                .mapToInt(Priority::value)
                .findFirst();
    }

    static boolean declareAlternative(Collection<Annotation> annotations) {
        return nearest(Alternative.class, annotations).isPresent();
    }

    /** Searches breadth first, and opens each stereotype once, since stereotypes may declare each other. */
    private static <A extends Annotation> Optional<A> nearest(Class<A> wanted, Collection<Annotation> annotations) {
        Queue<Annotation> pending = new ArrayDeque<>(annotations);
        Set<Class<?>> opened = new HashSet<>();
        while (!pending.isEmpty()) {
            Annotation annotation = pending.remove();
            Class<? extends Annotation> type = annotation.annotationType();
            if (type == wanted) {
                return Optional.of(wanted.cast(annotation));
            }
            if (type.isAnnotationPresent(Stereotype.class) && opened.add(type)) {
                pending.addAll(List.of(type.getAnnotations()));
            }
        }
        return Optional.empty();
    }
}
