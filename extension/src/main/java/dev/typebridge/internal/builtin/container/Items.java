package dev.typebridge.internal.builtin.container;

import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The converted elements of one sequence, while it is being read. */
final class Items {

    private final List<@Nullable Object> converted = new ArrayList<>();
    private final Failures failures;
    private final Budget budget = Budget.current();
    private final Limits limits;
    private final boolean takesNull;
    private int position;
    private boolean changed;

    Items(Limits limits, boolean takesNull) {
        this.failures = new Failures(limits);
        this.limits = limits;
        this.takesNull = takesNull;
    }

    /** Converts the next element. A refusal is kept for {@link #finish}. */
    @SuppressWarnings("ReferenceEquality")
    void convert(ElementConverter converter, @Nullable Object element) {
        requireRoom();
        budget.spend(1);
        Object result;
        try {
            result = converter.convert(element);
        } catch (Refusal refusal) {
            refuse(refusal);
            return;
        }
        changed |= result != element;
        add(result);
    }

    /** Adds an element that is converted already. */
    void add(@Nullable Object element) {
        if (element == null && !takesNull) {
            refuse(GeneralReason.REQUIRED.refuse());
        } else {
            requireRoom();
            position++;
            converted.add(element);
        }
    }

    void refuse(Refusal refusal) {
        requireRoom();
        failures.add(refusal, position++);
    }

    /** Does as {@link #refuse} for an element whose refusals were only counted. */
    void omit(int refusals) {
        requireRoom();
        position++;
        failures.omit(refusals);
    }

    private void requireRoom() {
        if (position >= limits.items()) {
            throw GeneralReason.TOO_MANY_ITEMS.refuse(limits.items());
        }
    }

    boolean isChanged() {
        return changed;
    }

    /** Gives the elements in a list that the caller may keep, or throws their refusals. */
    List<@Nullable Object> finish() {
        failures.throwIfAny();
        return converted;
    }
}
