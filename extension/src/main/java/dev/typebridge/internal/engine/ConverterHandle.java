package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import org.jspecify.annotations.Nullable;

/** A conversion that an application keeps. It is resolved again only when the set of converters has changed. */
final class ConverterHandle<S, T> implements Converter<S, T> {

    private record Binding(ConversionScope scope, ResolvedConverter converter) {}

    private final DefaultConverters view;
    private final TypePair pair;

    /** A race only makes a thread resolve again. */
    private Binding binding;

    ConverterHandle(DefaultConverters view, TypePair pair) {
        this.view = view;
        this.pair = pair;
        this.binding = bind(view.scope(), pair);
    }

    private static Binding bind(ConversionScope scope, TypePair pair) {
        return new Binding(scope, scope.view().require(pair));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable T convert(@Nullable S source) {
        Binding last = binding;
        ConversionScope now = view.scope();
        if (last.scope() != now) {
            last = bind(now, pair);
            binding = last;
        }
        return DefaultConverters.<T>run(last.converter(), source);
    }

    @Override
    public String toString() {
        return "Converter from " + pair;
    }
}
