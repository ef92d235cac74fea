package dev.typebridge.internal.builtin.convention;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.bean.PropertyMember.MemberRole;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells a type that wraps one value from one that merely has a member with one parameter. It matters beyond conversion:
 * what converts from text is one parameter of a request, rather than an object with parameters of its own.
 */
record WrapperTypes(Class<?> type) {

    /** A collection's {@code of(element)} and its constructor with a capacity do not convert. */
    boolean offers(Creator creator) {
        if (!Types.isContainer(type)) {
            return true;
        }
        return Types.isContainer(creator.parameter().rawType())
                || (creator.takes(String.class) && !creator.isMethod("of"));
    }

    /** Tells whether the source may be converted to the creator's argument, where it cannot be passed as it is. */
    boolean wraps(TypeRef<?> source, Creator creator) {
        TypeRef<?> parameter = creator.parameter();
        if (!isAlike(source, parameter)) {
            return false;
        }
        if (creator.isCanonical()) {
            return true;
        }
        if (!creator.isConstructor()) {
            return !hasParts() || !parameter.annotations().isEmpty();
        }
        // A parameter of an application's class is likelier a collaborator than the value.
        boolean plain = Types.isJdk(parameter.rawType()) || parameter.rawType().isEnum();
        return plain
                && !hasParts()
                && Stream.of(type.getDeclaredConstructors())
                        .filter(Types::isOffered)
                        .allMatch(constructor -> constructor.getParameterCount() == 1);
    }

    /** Text stands for any single value, a number for another number, and a container for another container. */
    private static boolean isAlike(TypeRef<?> source, TypeRef<?> parameter) {
        boolean container = Types.isContainer(parameter.rawType())
                && parameter.rawType() != byte[].class
                && parameter.rawType() != char[].class;
        if (source.rawType() == String.class) {
            return !container || parameter.annotation(Delimiter.class).isPresent();
        }
        if (container) {
            return Types.isContainer(source.rawType())
                    && !Map.class.isAssignableFrom(source.rawType())
                    && !Map.class.isAssignableFrom(parameter.rawType());
        }
        return Number.class.isAssignableFrom(Types.boxed(source))
                && Number.class.isAssignableFrom(Types.boxed(parameter));
    }

    boolean hasParts() {
        if (type.isRecord()) {
            return type.getRecordComponents().length > 1;
        }
        return PropertyScan.publicMethods(type)
                        .anyMatch(method -> method.role() == MemberRole.SETTER
                                && Character.isUpperCase(method.stem().charAt(0)))
                || Stream.of(type.getFields())
                        .anyMatch(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0);
    }
}
