package dev.typebridge.internal.runtime.reflect;

import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Field;
import java.util.Optional;

/** Reaches the fields in which libraries keep what no API gives. */
public final class PrivateFields {

    private PrivateFields() {}

    /** Gives nothing where the field is absent, null, of another type, or closed by a module. */
    public static <T> Optional<T> read(Object owner, String name, Class<T> type) {
        return Fields.named(owner.getClass(), name)
                .filter(Field::trySetAccessible)
                .map(field -> Invoker.read(field, owner))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Makes an object the same as another of its class. */
    public static void copy(Object from, Object to) {
        Fields.of(from.getClass())
                .map(Invoker::opened)
                .forEach(field -> Invoker.write(field, to, Invoker.read(field, from)));
    }
}
