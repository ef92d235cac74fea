package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.text.ConverterTraits;
import org.jspecify.annotations.Nullable;

/** Takes the place of a converter that is still being made, where a type refers to itself. */
final class StandIn implements Converter<Object, Object>, ConverterTraits {

    private final TypePair pair;
    private volatile @Nullable ResolvedConverter finished;

    StandIn(TypePair pair) {
        this.pair = pair;
    }

    void finish(ResolvedConverter converter) {
        finished = converter;
    }

    @Override
    public boolean isPending() {
        return finished == null;
    }

    @Override
    public @Nullable Object convert(Object source) {
        ResolvedConverter converter = finished;
        if (converter == null) {
            throw new DeclarationException("The converter from " + pair + " was called while it was being made."
                    + " A factory must call it from the converter that it returns, not from create().");
        }
        return converter.convert(source);
    }
}
