package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches the fields in which runtimes and providers keep what no API gives. */
final class Fields {

    private Fields() {}

    static Stream<Field> of(Object owner) {
        return Types.hierarchy(owner.getClass()).stream()
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()));
    }

    /** Gives nothing where the field is absent, or closed by a module. */
    static Optional<Object> read(Object owner, String name) {
        return of(owner)
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .map(field -> get(field, owner));
    }

    /** Makes an object the same as another of its class. */
    static void copy(Object from, Object to) {
        of(from).forEach(field -> {
            try {
                Invoker.opened(field).set(to, get(field, from));
            } catch (IllegalAccessException e) {
                throw new LinkageError("Cannot set " + field, e);
            }
        });
    }

    private static @Nullable Object get(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError("Cannot read " + field, e);
        }
    }
}
