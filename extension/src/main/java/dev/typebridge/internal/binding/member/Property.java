package dev.typebridge.internal.binding.member;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.KotlinValueClass;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that a class lets others set.
 *
 * @param name its Java name
 * @param type with the annotations of its parameter, setter, field and getter
 * @param reader null if it has neither getter nor field
 * @param writer null if only the constructor sets it
 * @param withheld whether binding must leave it alone
 * @param input what the constructor or the builder takes for it
 * @param inlined its type, if that is a value class whose underlying value the class holds in its place
 */
public record Property(
        String name,
        TypeRef<?> type,
        @Nullable Function<Object, @Nullable Object> reader,
        @Nullable BiConsumer<Object, @Nullable Object> writer,
        boolean withheld,
        Instantiator.@Nullable Input input,
        @Nullable KotlinValueClass inlined) {

    /** Makes one that is set after construction. */
    public Property(
            String name,
            TypeRef<?> type,
            @Nullable Function<Object, @Nullable Object> reader,
            @Nullable BiConsumer<Object, @Nullable Object> writer,
            boolean withheld) {
        this(name, type, reader, writer, withheld, null, null);
    }

    /** Tells whether the constructor or the builder has a value for it when it is given none. */
    public boolean hasDefault() {
        return input != null && input.hasDefault();
    }

    /** Gives a value as the class holds it. */
    public @Nullable Object stored(@Nullable Object value) {
        return inlined == null ? value : inlined.unbox(value);
    }

    /** Gives the value in an object, or null if it cannot be read. */
    public @Nullable Object read(Object owner) {
        Object value = reader == null ? null : reader.apply(owner);
        return inlined == null ? value : inlined.box(value);
    }

    public void write(Object owner, @Nullable Object value) {
        if (writer == null) {
            throw new IllegalStateException(name + " is set by the constructor");
        }
        writer.accept(owner, stored(value));
    }
}
