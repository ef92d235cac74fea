package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.Dependence;
import dev.typebridge.internal.engine.Pair;
import dev.typebridge.internal.engine.Resolved;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** The converter from text to one type. A plan serves all locales, so it keeps the converter only if that does too. */
public final class TextConverter {

    private final Pair pair;
    private final @Nullable Resolved everywhere;
    private final boolean repeated;
    private final boolean own;

    private TextConverter(Pair pair, Resolved converter) {
        this.pair = pair;
        this.everywhere = converter.dependence() == Dependence.NONE ? converter : null;
        this.repeated = converter.takesRepeatedValues();
        this.own = converter.step().isChosenByApplication();
    }

    static @Nullable TextConverter find(TypeRef<?> type, View view) {
        Pair pair = new Pair(Types.STRING, type);
        Resolved converter = view.find(pair);
        return converter == null ? null : new TextConverter(pair, converter);
    }

    public Resolved in(View view) {
        return everywhere != null ? everywhere : view.require(pair);
    }

    public boolean takesRepeatedValues() {
        return repeated;
    }

    public boolean isChosenByApplication() {
        return own;
    }
}
