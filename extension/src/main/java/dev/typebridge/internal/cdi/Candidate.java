package dev.typebridge.internal.cdi;

import dev.typebridge.internal.engine.ConvertsMethods;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;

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

    /** Gives the bean type that is the given interface, with its type arguments if it has any. */
    Optional<Type> typeAs(Class<?> kind) {
        Type found = null;
        for (Type candidate : bean.getTypes()) {
            if (candidate instanceof ParameterizedType generic && generic.getRawType() == kind) {
                return Optional.of(candidate);
            }
            found = candidate == kind ? candidate : found;
        }
        return Optional.ofNullable(found);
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
