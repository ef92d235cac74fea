package dev.typebridge.internal.binding.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map, whose keys are segments of the names. */
public final class MapShape extends Shape {

    private final Shape key;
    private final Shape value;
    private final Containers.MapMaker maker;

    MapShape(Basis basis, Shape key, Shape value, Containers.MapMaker maker) {
        super(basis);
        this.key = key;
        this.value = value;
        this.maker = maker;
    }

    public Shape key() {
        return key;
    }

    public Shape value() {
        return value;
    }

    /** Makes an empty map, which finds its keys in any letter case if that is asked for and its type allows it. */
    public Map<Object, @Nullable Object> make(boolean ignoreCase) {
        return maker.make(ignoreCase && key.boxed() == String.class);
    }

    @Override
    public @Nullable Object absent() {
        return isOptional() ? super.absent() : make(false);
    }

    @Override
    public boolean hasEmptyValue() {
        return true;
    }
}
