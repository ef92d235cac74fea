package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the refusals of one container's elements, so that the sender hears of all of them at once. */
final class Failures {

    private @Nullable Refusal first;

    /** Notes a refusal. It throws all so far at an element that broke a limit. */
    void add(Refusal refusal, Object position) {
        List<Refusal> added = refusal.at("[" + position + "]").all();
        Refusal all = first == null ? refusal : first.and(refusal);
        first = all;

        if (added.stream().anyMatch(one -> one.code().equals(Code.LIMIT.text()))) {
            throw all;
        }
    }

    void throwIfAny() {
        if (first != null) {
            throw first;
        }
    }
}
