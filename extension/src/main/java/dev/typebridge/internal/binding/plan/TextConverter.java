package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.LocaleDependence;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** The converter from text to one type. A plan serves all locales, so it keeps the converter only if that does too. */
public final class TextConverter {

    private final TypePair pair;
    private final @Nullable ResolvedConverter everywhere;
    private final boolean repeated;
    private final boolean own;
    private final boolean localized;

    private TextConverter(TypePair pair, ResolvedConverter converter) {
        this.pair = pair;
        this.everywhere = converter.dependence() == LocaleDependence.NONE ? converter : null;
        this.repeated = converter.takesRepeatedValues();
        this.localized = converter.followsLocale();
        this.own = converter.step().isChosenByApplication();
    }

    static @Nullable TextConverter find(TypeRef<?> type, DefaultConverters view) {
        TypePair pair = new TypePair(Types.STRING, type);
        ResolvedConverter converter = view.find(pair);
        return converter == null ? null : new TextConverter(pair, converter);
    }

    public ResolvedConverter in(DefaultConverters view) {
        return everywhere != null ? everywhere : view.require(pair);
    }

    public boolean followsLocale() {
        return localized;
    }

    public boolean takesRepeatedValues() {
        return repeated;
    }

    public boolean isChosenByApplication() {
        return own;
    }
}
