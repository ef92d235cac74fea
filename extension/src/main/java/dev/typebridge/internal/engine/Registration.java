package dev.typebridge.internal.engine;

import dev.typebridge.ConversionOverride;
import dev.typebridge.ConverterFactory;
import org.jspecify.annotations.Nullable;

/** Something added to the engine: a link of the chain, or an override in front of it. */
public sealed interface Registration {

    ConverterOrigin origin();

    /**
     * A factory and its place in the chain.
     *
     * @param declared the types of an exact converter, or the source and the root of a family; else null
     */
    record Link(
            ChainStep step,
            ConverterOrigin origin,
            @Nullable TypePair declared,
            ConverterFactory factory) implements Registration {

        public static Link builtIn(ChainStep step, ConverterFactory factory) {
            String name = factory.getClass().getNestHost().getSimpleName();
            return new Link(
                    step, new ConverterOrigin(name, ConverterOrigin.DEFAULT_PRIORITY, other -> false), null, factory);
        }
    }

    record Overriding(ConverterOrigin origin, ConversionOverride override) implements Registration {}
}
