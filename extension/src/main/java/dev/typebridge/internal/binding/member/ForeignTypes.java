package dev.typebridge.internal.binding.member;

import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognizes the types of optional APIs by name, so that none of them needs to be present. */
public final class ForeignTypes {

    private static final Set<String> ENTITY = Set.of("jakarta.persistence.Entity", "javax.persistence.Entity");

    private static final Set<String> INJECTION = Set.of(
            "jakarta.inject.Inject",
            "jakarta.ws.rs.core.Context",
            "jakarta.annotation.Resource",
            "jakarta.ejb.EJB",
            "jakarta.persistence.PersistenceContext");

    private ForeignTypes() {}

    public static boolean isEntity(Class<?> type) {
        return Types.hierarchy(type).stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredAnnotations()))
                .anyMatch(annotation ->
                        ENTITY.contains(annotation.annotationType().getName()));
    }

    /** Tells whether a class is an {@code EntityPart}. */
    public static boolean isFile(Class<?> type) {
        return Types.hierarchy(type).stream()
                .anyMatch(owner -> owner.getName().equals("jakarta.ws.rs.core.EntityPart"));
    }

    /** Tells whether a class is the platform's, whose insides no path may reach. */
    public static boolean isPlatform(Class<?> type) {
        return Types.isJdk(type)
                || type.getName().startsWith("jakarta.")
                || type.getName().startsWith("javax.");
    }

    /** Tells whether an annotation leaves its member for the container to fill. */
    static boolean isInjection(Annotation annotation) {
        return INJECTION.contains(annotation.annotationType().getName());
    }

    public static Optional<String> defaultValue(List<Annotation> annotations) {
        return valueOf("jakarta.ws.rs.DefaultValue", annotations).map(String.class::cast);
    }

    static Optional<Object> valueOf(String annotationName, List<Annotation> annotations) {
        return annotations.stream()
                .filter(annotation -> annotation.annotationType().getName().equals(annotationName))
                .findFirst()
                .map(ForeignTypes::valueOf);
    }

    /** Gives the element {@code value}. */
    public static Object valueOf(Annotation annotation) {
        try {
            return annotation.annotationType().getMethod("value").invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + annotation, e);
        }
    }
}
