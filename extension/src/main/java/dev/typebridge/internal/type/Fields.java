package dev.typebridge.internal.type;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds instance fields of any visibility. */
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
}
