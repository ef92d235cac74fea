package dev.typebridge.internal.cdi;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.ConvertsMethods;
import dev.typebridge.internal.engine.Origin;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Stereotype;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedMember;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.Prioritized;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessSessionBean;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A bean that the library has a use for.
 *
 * @param type the bean's class, or the class that its producer declares
 * @param name how messages name it
 */
record Candidate(Bean<?> bean, Class<?> type, String name, int priority, boolean isAlternative, Kind kind) {

    enum Kind {
        MANAGED,
        SESSION,
        PRODUCED
    }

    static Candidate of(ProcessBean<?> event) {
        Bean<?> bean = event.getBean();
        Annotated annotated = event.getAnnotated();
        if (annotated instanceof AnnotatedMember<?> producer) {
            Member member = producer.getJavaMember();
            Annotated declaring = producer.getDeclaringType();
            return new Candidate(
                    bean,
                    TypeRef.of(producer.getBaseType()).rawType(),
                    bean.getBeanClass().getName() + "." + member.getName() + (member instanceof Method ? "()" : ""),
                    priorityOf(producer).orElse(priorityOf(declaring).orElse(Origin.DEFAULT_PRIORITY)),
                    bean.isAlternative() || declaring.isAnnotationPresent(Alternative.class),
                    Kind.PRODUCED);
        }
        Class<?> type = bean.getBeanClass();
        // Another extension's synthetic bean has no annotated form.
        OptionalInt priority = annotated != null ? priorityOf(annotated) : OptionalInt.empty();
        return new Candidate(
                bean,
                annotated != null ? type : Object.class,
                type.getName(),
                priority.orElse(bean instanceof Prioritized own ? own.getPriority() : Origin.DEFAULT_PRIORITY),
                bean.isAlternative(),
                event instanceof ProcessSessionBean<?> ? Kind.SESSION : Kind.MANAGED);
    }

    private static OptionalInt priorityOf(Annotated annotated) {
        Priority own = annotated.getAnnotation(Priority.class);
        if (own != null) {
            return OptionalInt.of(own.value());
        }
        return annotated.getAnnotations().stream()
                .map(Annotation::annotationType)
                .filter(type -> type.isAnnotationPresent(Stereotype.class))
                .flatMapToInt(stereotype -> Origin.priorityOf(stereotype).stream())
                .findFirst();
    }

    /** Gives the bean type that is the given interface, with its type arguments if it has any. */
    Optional<Type> typeAs(Class<?> kind) {
        return bean.getTypes().stream()
                .filter(candidate ->
                        (candidate instanceof ParameterizedType generic ? generic.getRawType() : candidate) == kind)
                .max(Comparator.comparing(candidate -> candidate instanceof ParameterizedType));
    }

    List<Method> convertsMethods() {
        try {
            return Types.isJdk(type) ? List.of() : ConvertsMethods.of(type);
        } catch (LinkageError needsAnAbsentLibrary) {
            return List.of();
        }
    }

    /** Among alternatives CDI lets the higher priority win, although among converters the lower does. */
    boolean outranks(Candidate other) {
        return isAlternative && (!other.isAlternative || priority > other.priority);
    }

    /** Tells whether this is an alternative that is injected wherever the other's class is asked for. */
    boolean replaces(Candidate other) {
        return other.kind != Kind.PRODUCED
                && other.type != Object.class
                && outranks(other)
                && typeAs(other.type).isPresent();
    }
}
