package dev.typebridge.benchmarks.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares beans by their state, for the check that the contenders agree. */
abstract class Bean {

    abstract List<@Nullable Object> state();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Bean that && state().equals(that.state());
    }

    @Override
    public final int hashCode() {
        return state().hashCode();
    }

    @Override
    public final String toString() {
        return state().toString();
    }
}
