package dev.typebridge.internal.runtime.reflect;

import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Field;
import java.util.Optional;

/** Reaches the fields in which libraries keep what no API gives. */
public final class PrivateFields {

    private PrivateFields() {}

    /** Gives nothing where the field is absent, null, or closed by a module. */
    public static Optional<Object> read(Object owner, String name) {
        return Fields.named(owner.getClass(), name)
                .filter(Field::trySetAccessible)
                .map(field -> Invoker.read(field, owner));
    }

    /** Makes an object the same as another of its class. */
    public static void copy(Object from, Object to) {
        Fields.of(from.getClass())
                .map(Invoker::opened)
                .forEach(field -> Invoker.write(field, to, Invoker.read(field, from)));
    }
}
