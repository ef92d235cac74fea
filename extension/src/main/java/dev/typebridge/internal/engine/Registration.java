package dev.typebridge.internal.engine;

import dev.typebridge.ConversionOverride;
import dev.typebridge.ConverterFactory;
import org.jspecify.annotations.Nullable;

/** Something added to the engine: a link of the chain, or an override in front of it. */
public sealed interface Registration {

    Origin origin();

    /**
     * A factory and its place in the chain.
     *
     * @param declared the types of an exact converter, or the source and the root of a family; else null
     */
    record Link(Step step, Origin origin, @Nullable Pair declared, ConverterFactory factory) implements Registration {

        public static Link builtIn(Step step, ConverterFactory factory) {
            String name = factory.getClass().getNestHost().getSimpleName();
            return new Link(step, new Origin(name, Origin.DEFAULT_PRIORITY, other -> false), null, factory);
        }
    }

    record Overriding(Origin origin, ConversionOverride override) implements Registration {}
}
