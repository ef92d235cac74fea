package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the values of one type are put together from names. Shapes are immutable once their plan is made. */
public abstract sealed class Shape permits ValueShape, ObjectShape, ListShape, MapShape, UntypedShape {

    /**
     * What all shapes have.
     *
     * @param type without the {@code Optional} around it, if there is one
     * @param text null if the type cannot be read from one text
     */
    record Basis(
            TypeRef<?> type, boolean optional, @Nullable TextConverter text) {}

    private final Basis basis;
    private final Class<?> boxed;
    private final boolean primitive;
    private final boolean readFromOneText;
    private final @Nullable Object nothing;

    Shape(Basis basis) {
        this.basis = basis;
        Class<?> raw = basis.type().rawType();
        this.primitive = raw.isPrimitive();
        this.readFromOneText = basis.text() != null
                && (this instanceof ValueShape
                        || (this instanceof ListShape && basis.text().takesRepeatedValues()));
        this.boxed = Types.boxed(basis.type());
        this.nothing = Types.nothing(basis.optional() ? Optional.class : raw);
    }

    public final TypeRef<?> type() {
        return basis.type();
    }

    public final Class<?> boxed() {
        return boxed;
    }

    public final boolean isOptional() {
        return basis.optional();
    }

    public final boolean isPrimitive() {
        return primitive;
    }

    public final boolean isFile() {
        return this instanceof ValueShape value && value.kind() == ValueShape.Kind.FILE;
    }

    public final @Nullable TextConverter text() {
        return basis.text();
    }

    /** Tells whether one text that is sent for it goes to its converter, with no more ado. */
    public final boolean isReadFromOneText() {
        return readFromOneText;
    }

    /** Gives this shape and all that it holds at any depth, each once. */
    public final Set<Shape> withParts() {
        Set<Shape> seen = new LinkedHashSet<>(List.of(this));
        Queue<Shape> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty()) {
            partsOf(queue.remove()).filter(seen::add).forEach(queue::add);
        }
        return seen;
    }

    private static Stream<Shape> partsOf(Shape shape) {
        if (shape instanceof ObjectShape object) {
            return object.members().stream().map(Member::shape);
        }
        if (shape instanceof ListShape list) {
            return Stream.of(list.element());
        }
        return shape instanceof MapShape map ? Stream.of(map.value()) : Stream.empty();
    }

    /** Gives a value as its member declares it. */
    public final Object wrap(Object value) {
        return basis.optional() ? Optional.of(value) : value;
    }

    /** Gives what a member holds, without the {@code Optional} around it. */
    public final @Nullable Object unwrap(@Nullable Object value) {
        return basis.optional() && value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** Tells whether a value is the empty one of {@code OptionalInt} or its like, which are leaves. */
    public final boolean isEmptyOptional(Object value) {
        return nothing != null && !isPrimitive() && nothing.equals(value);
    }

    /** Gives what stands for no value: null, zero, an empty {@code Optional}, or a new empty container. */
    public @Nullable Object absent() {
        return nothing;
    }

    /** Tells whether {@link #absent} is something other than what Java puts in a new field. */
    public boolean hasEmptyValue() {
        return nothing != null && !isPrimitive();
    }
}
