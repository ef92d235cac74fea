package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.settings.Weights;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slots within a container, in the order in which they came. Indices that count up from zero need no table. */
final class ChildNodes {

    private final List<BindingNode> counted = new ArrayList<>();
    private @Nullable Map<Object, BindingNode> others;

    @Nullable
    BindingNode get(Object selector) {
        if (selector instanceof Long index && index >= 0 && index < counted.size()) {
            return counted.get(index.intValue());
        }
        return others == null ? null : others.get(selector);
    }

    void add(Object selector, BindingNode slot) {
        if (others == null && selector instanceof Long index && index == counted.size()) {
            counted.add(slot);
            return;
        }
        if (others == null) {
            slot.budget.spend(Weights.TABLE);
            others = new LinkedHashMap<>();
        }
        others.put(selector, slot);
    }

    /** Gives the live slots if their indices came in order, and else null. */
    @Nullable
    List<BindingNode> liveIfInOrder() {
        if (others != null) {
            return null;
        }
        for (int i = 0; i < counted.size(); i++) {
            if (!counted.get(i).live) {
                return null;
            }
        }
        return counted;
    }

    Map<Object, BindingNode> live() {
        Map<Object, BindingNode> all = others;
        if (all == null || !counted.isEmpty()) {
            all = new LinkedHashMap<>();
            for (int i = 0; i < counted.size(); i++) {
                all.put((long) i, counted.get(i));
            }
            all.putAll(others == null ? Map.of() : others);
        }
        all.values().removeIf(slot -> !slot.live);
        return all;
    }
}
