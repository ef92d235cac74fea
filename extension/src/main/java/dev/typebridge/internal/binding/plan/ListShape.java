package dev.typebridge.internal.binding.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A collection or an array. */
public final class ListShape extends Shape {

    private final Shape element;
    private final Function<List<@Nullable Object>, Object> maker;

    ListShape(Basis basis, Shape element, Function<List<@Nullable Object>, Object> maker) {
        super(basis);
        this.element = element;
        this.maker = maker;
    }

    public Shape element() {
        return element;
    }

    /** Makes the container, which may be the very list that is given. */
    public Object make(List<@Nullable Object> elements) {
        return maker.apply(elements);
    }

    @Override
    public @Nullable Object absent() {
        return isOptional() ? super.absent() : make(new ArrayList<>());
    }

    @Override
    public boolean hasEmptyValue() {
        return true;
    }
}
