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
public record Candidate(
        Bean<?> bean, Class<?> type, String name, int priority, Rank rank, boolean specializes, Kind kind) {

    public enum Kind {
        MANAGED,
        SESSION,
        PRODUCED
    }

    /** How CDI ranks the beans of one type, from the weakest. */
    public enum Rank {
        /** A bean that gives way to any other, which some containers offer. */
        DEFAULT,
        ORDINARY,
        /** An alternative, or a producer that an alternative declares. */
        ALTERNATIVE;

        public static Rank of(boolean isAlternative) {
            return isAlternative ? ALTERNATIVE : ORDINARY;
        }

        boolean isBelow(Rank other) {
            return compareTo(other) < 0;
        }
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

    /** Tells whether this bean can be injected wherever the other's class is asked for. */
    boolean hasClassOf(Candidate other) {
        return other.kind != Kind.PRODUCED
                && other.type != Object.class
                && typeAs(other.type).isPresent();
    }
}
