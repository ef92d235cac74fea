package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.text.Traits;
import org.jspecify.annotations.Nullable;

/** Takes the place of a converter that is still being made, where a type refers to itself. */
final class StandIn implements Converter<Object, Object>, Traits {

    private final Pair pair;
    private volatile @Nullable Resolved finished;

    StandIn(Pair pair) {
        this.pair = pair;
    }

    void finish(Resolved converter) {
        finished = converter;
    }

    @Override
    public boolean isPending() {
        return finished == null;
    }

    @Override
    public @Nullable Object convert(Object source) {
        Resolved converter = finished;
        if (converter == null) {
            throw new DeclarationException("The converter from " + pair + " was called while it was being made."
                    + " A factory must call it from the converter that it returns, not from create().");
        }
        return converter.convert(source);
    }
}
