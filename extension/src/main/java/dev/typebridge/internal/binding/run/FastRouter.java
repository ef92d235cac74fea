package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.MemberRoute;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Whitespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link KeyRouter}'s fast path, for the usual entry of one map: a single text under a name such as {@code
 * lines[0].qty}. It leaves the text with the object that it is for, where the router would make a slot. It never
 * reports anything, and leaves all else to the router.
 */
final class FastRouter {

    private static final int MOST_DIGITS = 9;

    private final BindingNode root;
    private final String prefix;
    private final Source source;
    private final int longestName;
    private final int deepest;

    /** The root, if its routes apply. */
    private final @Nullable ObjectShape routed;

    /** The object that took the last text. Forms send the members of an object, and the rows of a list, together. */
    private @Nullable BindingNode owner;

    private String lastKey = "";

    /** Where the name of the owner ends in the last key. */
    private int ownerEnd;

    /** Where the name of the owner's parent ends in it. */
    private int parentEnd;

    FastRouter(BindingNode root, String prefix, Source source, Limits limits) {
        this.root = root;
        this.prefix = prefix;
        this.source = source;
        this.longestName = limits.name();
        this.deepest = limits.depth();
        this.routed = prefix.isEmpty() && deepest > 1 && root.shape instanceof ObjectShape object ? object : null;
    }

    /** Takes an entry, or answers false. */
    boolean take(String key, @Nullable Object value) {
        if (!(soleOf(value) instanceof String text)
                || key.length() > longestName
                || text.isEmpty()
                || Whitespace.is(text.charAt(0))) {
            return false;
        }
        MemberRoute route = routed == null ? null : routed.route(key);
        return route != null ? follow(route, key, value, text) : resume(key, value, text);
    }

    private boolean follow(MemberRoute route, String key, @Nullable Object value, String text) {
        Member through = route.through();
        if (root.count > 0 || !isMeantAsText(route.leaf(), value)) {
            return false;
        }
        BindingNode slot = through == null
                ? root
                : root.child(through).named(key, through.name().length(), source);
        return slot.count == 0 && slot.offer(route.leaf(), key, text, source);
    }

    /** Walks from the object that took the last text, from its parent, or else from the root. */
    private boolean resume(String key, @Nullable Object value, String text) {
        BindingNode from = root;
        int at = prefix.length();
        int shared = owner == null || ownerEnd == 0 ? 0 : sharedWithLast(key);
        if (owner != null && shared > ownerEnd) {
            from = owner;
            at = ownerEnd;
        } else if (owner != null && owner.parent != null && shared > parentEnd) {
            from = owner.parent;
            at = parentEnd;
        } else if (at > 0 && !key.startsWith(prefix)) {
            return false;
        }
        return walk(from, at, key, value, text);
    }

    private int sharedWithLast(String key) {
        int most = Math.min(key.length(), ownerEnd + 1);
        int shared = 0;
        while (shared < most && key.charAt(shared) == lastKey.charAt(shared)) {
            shared++;
        }
        return shared;
    }

    private static @Nullable Object soleOf(@Nullable Object value) {
        if (value instanceof String) {
            return value;
        }
        if (value instanceof List<?> list) {
            return list.size() == 1 ? list.get(0) : null;
        }
        return value instanceof String[] array && array.length == 1 ? array[0] : null;
    }

    /** A member that could hold the very list around its text may be meant to. */
    private static boolean isMeantAsText(Member member, @Nullable Object value) {
        return value instanceof String
                || !(member.shape() instanceof ValueShape shape)
                || !shape.boxed().isInstance(value);
    }

    /** Follows the rest of a key from a slot whose name ends at an index. */
    private boolean walk(BindingNode from, int fromEnd, String key, @Nullable Object value, String text) {
        BindingNode slot = from;
        int end = fromEnd;
        int before = from.equals(owner) ? parentEnd : fromEnd;
        while (end < key.length() && slot.count == 0 && slot.depth < deepest) {
            Object selector;
            int next;
            if (slot.shape instanceof ObjectShape object) {
                if (object.hasOddNames() || (end > 0 && key.charAt(end) != '.')) {
                    return false;
                }
                int start = end > 0 ? end + 1 : 0;
                Member last = object.member(key, start, key.length());
                if (last != null) {
                    return last.takesOneText()
                            && isMeantAsText(last, value)
                            && slot.offer(last, key, text, source)
                            && remember(slot, key, end, before);
                }
                next = PathReader.endOfName(key, start);
                Member member = object.member(key, start, next);
                selector = member == null || member.source() != null ? null : member;
            } else {
                next = slot.shape instanceof ListShape && key.charAt(end) == '[' ? afterIndex(key, end + 1) : -1;
                selector = next < 0 ? null : Long.valueOf(PathReader.index(key, end + 1, next - 1));
            }
            if (selector == null) {
                return false;
            }
            before = end;
            end = next;
            slot = slot.child(selector).named(key, end, source);
        }
        return false;
    }

    /** Gives the position after a few digits and their closing bracket, or -1. */
    private static int afterIndex(String key, int start) {
        for (int i = start; i < key.length() && i <= start + MOST_DIGITS; i++) {
            char c = key.charAt(i);
            if (c < '0' || c > '9') {
                return c == ']' && i > start ? i + 1 : -1;
            }
        }
        return -1;
    }

    private boolean remember(BindingNode slot, String key, int end, int before) {
        owner = slot;
        lastKey = key;
        ownerEnd = end;
        parentEnd = before;
        return true;
    }
}
