package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.member.Property;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills the collection, map or bean that a property without a setter holds. */
final class HeldValues {

    private HeldValues() {}

    /**
     * Gives a property that has only a reader a writer.
     *
     * @throws DeclarationException if values of this shape cannot change
     */
    static Property opened(Property property, Shape shape, Class<?> owner) {
        boolean container = shape instanceof MapShape || Collection.class.isAssignableFrom(shape.boxed());
        if (shape.isOptional()
                || !(container
                        || (shape instanceof ObjectShape bean
                                && bean.instantiator().inputs().isEmpty()))) {
            throw new DeclarationException("It has no setter, and only a collection, a map or a bean with a constructor"
                    + " without parameters can be filled through its getter. Give it a setter.");
        }
        String place = owner.getName() + "." + property.name();
        return new Property(
                property.name(),
                property.type(),
                property.reader(),
                (instance, value) -> {
                    try {
                        fill(property, shape, instance, value);
                    } catch (UnsupportedOperationException cannotChange) {
                        throw new DeclarationException(place + " has no setter, and its getter returns null, a copy or"
                                + " something unmodifiable. Return the object that the field holds, or add a setter.");
                    }
                },
                false);
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    private static void fill(Property property, Shape shape, Object instance, @Nullable Object value) {
        Object held = property.read(instance);
        if (held == null || held != property.read(instance)) {
            throw new UnsupportedOperationException();
        }
        if (held == value) {
            return;
        }
        if (shape instanceof ObjectShape bean) {
            Object from = Objects.requireNonNull(value);
            bean.members().stream()
                    .map(Member::property)
                    .filter(member -> member.reader() != null)
                    .forEach(member -> member.write(held, member.read(from)));
        } else if (held instanceof Map<?, ?> map) {
            map.clear();
            ((Map<Object, Object>) map).putAll(value == null ? Map.of() : (Map<?, ?>) value);
        } else {
            ((Collection<?>) held).clear();
            ((Collection<Object>) held).addAll(value == null ? List.of() : (Collection<?>) value);
        }
    }
}
