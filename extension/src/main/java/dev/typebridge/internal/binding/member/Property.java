package dev.typebridge.internal.binding.member;

import dev.typebridge.TypeRef;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that a class lets others set.
 *
 * @param name its Java name
 * @param type with the annotations of its parameter, setter, field and getter
 * @param reader null if it has neither getter nor field
 * @param writer null for a parameter of the constructor
 * @param withheld whether binding must leave it alone
 */
public record Property(
        String name,
        TypeRef<?> type,
        @Nullable Function<Object, @Nullable Object> reader,
        @Nullable BiConsumer<Object, @Nullable Object> writer,
        boolean withheld) {

    /** Gives the value in an object, or null if it cannot be read. */
    public @Nullable Object read(Object owner) {
        return reader == null ? null : reader.apply(owner);
    }

    public void write(Object owner, @Nullable Object value) {
        if (writer == null) {
            throw new IllegalStateException(name + " is set by the constructor");
        }
        writer.accept(owner, value);
    }
}
