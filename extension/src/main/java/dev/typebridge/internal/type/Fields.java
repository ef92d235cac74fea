package dev.typebridge.internal.type;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.stream.Stream;

/** Reaches instance fields of any visibility, such as those in which runtimes keep what no API gives. */
public final class Fields {

    private Fields() {}

    /** Gives the fields of a class, and then those of its superclasses. */
    public static Stream<Field> of(Class<?> owner) {
        return Types.hierarchy(owner).stream()
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()));
    }

    public static Optional<Field> named(Class<?> owner, String name) {
        return of(owner).filter(field -> field.getName().equals(name)).findFirst();
    }

    /** Gives nothing where the field is absent, null, or closed by a module. */
    public static Optional<Object> read(Object owner, String name) {
        return named(owner.getClass(), name).filter(Field::trySetAccessible).map(field -> Invoker.read(field, owner));
    }

    /** Makes an object the same as another of its class. */
    public static void copy(Object from, Object to) {
        of(from.getClass()).map(Invoker::opened).forEach(field -> Invoker.write(field, to, Invoker.read(field, from)));
    }
}
