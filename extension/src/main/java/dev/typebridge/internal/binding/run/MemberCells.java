package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.plan.Member;
import org.jspecify.annotations.Nullable;

/**
 * Lays out what was sent for the members of one object in one array. A member has either a {@link BindingNode}, or just a
 * text with its key and its result. Such a text becomes a slot as soon as anybody asks for one.
 */
final class MemberCells {

    private static final int WIDTH = 3;
    private static final int KEY = 1;
    private static final int RESULT = 2;

    private MemberCells() {}

    static @Nullable Object[] forCount(int members) {
        return new Object[members * WIDTH];
    }

    static boolean offer(@Nullable Object[] cells, Member member, String key, String text) {
        int at = member.index() * WIDTH;
        if (cells[at] != null) {
            return false;
        }
        cells[at] = text;
        cells[at + KEY] = key;
        return true;
    }

    static @Nullable String text(@Nullable Object[] cells, Member member) {
        return cells[member.index() * WIDTH] instanceof String text ? text : null;
    }

    static void keep(@Nullable Object[] cells, Member member, Object result) {
        cells[member.index() * WIDTH + RESULT] = result;
    }

    /** Gives a member's slot, or null if nothing has led to it and none is to be made. */
    static @Nullable BindingNode slot(BindingNode owner, @Nullable Object[] cells, Member member, boolean make) {
        int at = member.index() * WIDTH;
        Object sent = cells[at];
        if (sent instanceof BindingNode slot) {
            return slot;
        }
        if (sent == null) {
            if (!make) {
                return null;
            }
            owner.budget.spend(1);
        }
        BindingNode slot = new BindingNode(
                owner, member.shape(), member.source() != null ? member.source() : owner.exclusive, owner.source);
        if (sent != null && cells[at + KEY] instanceof String key) {
            slot.named(key, key.length(), owner.source).live = true;
            slot.add(sent);
            slot.result = cells[at + RESULT] != null ? cells[at + RESULT] : BindingNode.ABSENT;
        }
        cells[at] = slot;
        return slot;
    }
}
