package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the refusals of one container's elements, so that the sender hears of all of them at once. */
final class Failures {

    private final int mostKept;
    private @Nullable Refusal first;

    Failures(Limits limits) {
        this.mostKept = limits.errors();
    }

    /** Notes a refusal. It throws all so far at an element that broke a limit. */
    void add(Refusal refusal, Object position) {
        if (first == null || first.count() < mostKept) {
            refusal.atElement(position);
        }
        first = first == null ? refusal : first.and(refusal, mostKept);
        if (first.breaksLimit()) {
            throw first;
        }
    }

    /** Counts refusals that came after enough others to fill an answer. */
    void omit(int count) {
        Objects.requireNonNull(first).omit(count);
    }

    void throwIfAny() {
        if (first != null) {
            throw first;
        }
    }
}
