package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the refusals of one container's elements, so that the sender hears of all of them at once. */
final class Failures {

    private final Limits limits;
    private @Nullable Refusal first;
    private int count;

    Failures(Limits limits) {
        this.limits = limits;
    }

    /** Notes a refusal. It throws all so far at {@code limits.errors}, or at an element that broke any limit. */
    void add(Refusal refusal, Object position) {
        List<Refusal> added = refusal.at("[" + position + "]").all();
        Refusal all = first == null ? refusal : first.and(refusal);
        first = all;
        count += added.size();
        if (count >= limits.errors()
                || added.stream().anyMatch(one -> one.code().equals(Code.LIMIT.text()))) {
            throw all;
        }
    }

    void throwIfAny() {
        if (first != null) {
            throw first;
        }
    }
}
