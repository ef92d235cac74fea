package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.JsonNode;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.settings.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows each name through the plan to its slot. A name can only select; it never decides what exists. */
final class KeyRouter {

    private final KeyFilter reading;
    private final Limits limits;
    private final BindingErrors errors;
    private final NodeFiller filler;
    private final PathReader reader = new PathReader();

    /** Whether all comes from one map, which then stands for every source. */
    private final boolean flat;

    private long keys;

    /** Where the last name turned out to be unknown, or null if it was known or none of ours. */
    private @Nullable BindingNode lost;

    private int lostAt;

    KeyRouter(KeyFilter reading, DefaultConverters view, BindingErrors errors, boolean flat) {
        this.reading = reading;
        this.limits = view.settings().limits();
        this.errors = errors;
        this.flat = flat;
        this.filler = new NodeFiller(this, view, flat);
    }

    /** Counts names, and tells whether they are still within the limit. */
    boolean admit(int more) {
        keys += more;
        return keys <= limits.keys();
    }

    /** Takes those names of a map that lie below a prefix. */
    void acceptAll(BindingNode root, String prefix, Map<?, ?> values, Source source) {
        boolean usual = root.parent == null && source != Source.HEADER && admits(root, source);
        FastRouter shortcut = new FastRouter(root, prefix, source, limits);
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            String key = entry.getKey() instanceof String name ? name : String.valueOf(entry.getKey());
            Object value = entry.getValue();
            if (!usual || !shortcut.take(key, value)) {
                accept(root, prefix, "", key, value, source);
            }
        }
    }

    /** Takes an entry of a nested map, whose key is a path from the slot that the map stands for. */
    void acceptWithin(BindingNode slot, String key, @Nullable Object value, Source source) {
        accept(slot, slot.name(), slot.name(), key, value, source);
    }

    /** A marker's sign counts only where the name with it means nothing, so that a member may be called _id. */
    private void accept(
            BindingNode root, String prefix, String base, String key, @Nullable Object value, Source source) {
        if (key.isEmpty()) {
            return;
        }
        BindingNode slot = enter(root, prefix, PathWriter.join(base, key), source);
        if (slot != null) {
            filler.fill(slot, value, source);
            return;
        }
        char sign = key.charAt(0);
        boolean marker = (sign == '_' || sign == '!') && key.length() > 1 && !source.hasFixedNames();
        if (marker && (lost != null || !prefix.equals(base))) {
            slot = enter(root, prefix, PathWriter.join(base, key.substring(1)), source);
        }
        if (slot != null) {
            mark(slot, sign, value, source);
        } else if (lost != null) {
            reportUnknown(lost, PathWriter.join(base, key), value, source);
        }
    }

    private void mark(BindingNode slot, char sign, @Nullable Object value, Source source) {
        slot.enliven();
        if (sign == '_') {
            slot.marked = true;
            return;
        }
        if (slot.fallback == null) {
            slot.fallback = slot.twin();
        }
        filler.fill(slot.fallback, value, source);
    }

    private @Nullable BindingNode enter(BindingNode root, String prefix, String key, Source source) {
        lost = null;
        reader.reset(key, 0);
        boolean ignoreCase = source == Source.HEADER;
        if (!prefix.isEmpty() && !reader.skip(prefix, ignoreCase)) {
            return null;
        }
        if (key.length() > limits.name()) {
            return reject(root, Excerpt.escape(key), source, BindingReason.NAME_TOO_LONG.refuse(limits.name()));
        }
        BindingNode slot = root;
        while (reader.hasNext() && !isSettledByPath(slot, source)) {
            int before = reader.position();
            Object selector = SegmentSelector.next(slot.shape, reader, ignoreCase);
            if (selector == BindingReason.UNKNOWN
                    || (!flat && selector instanceof Member member && member.hasFixedName())) {
                if (slot.shape instanceof ObjectShape object && object.isResolved(reader) && admits(slot, source)) {
                    // The value is ignored, but the client has asked for the object around it.
                    slot.open();
                }
                return lose(slot, before);
            }
            if (selector instanceof BindingReason reason) {
                return admits(slot, source) ? reject(slot, key, source, reason.refuse()) : lose(slot, -1);
            }
            slot = slot.child(selector).named(key, reader.position(), source);
            if (isTooDeep(slot, reader.hasNext())) {
                return null;
            }
        }
        if (!admits(slot, source)) {
            return lose(slot, -1);
        }
        return isSettledByPath(slot, source) ? null : slot;
    }

    /** Refuses a slot that would hold further levels beyond the limit. */
    boolean isTooDeep(BindingNode slot, boolean goesOn) {
        if (slot.depth <= limits.depth()
                || slot.shape instanceof ValueShape
                || (slot.shape instanceof UntypedShape && !goesOn)) {
            return false;
        }
        reject(slot, GeneralReason.TOO_DEEP.refuse(limits.depth()));
        return true;
    }

    private static boolean isSettledByPath(BindingNode slot, Source source) {
        return slot.count > 0 && slot.source == Source.PATH && source != Source.PATH;
    }

    private boolean admits(BindingNode slot, Source source) {
        return flat || (slot.exclusive == null ? reading.defaults().contains(source) : slot.exclusive == source);
    }

    private @Nullable BindingNode lose(BindingNode slot, int position) {
        lost = slot;
        lostAt = position;
        return null;
    }

    /** Reports a slot as a whole, once. */
    void reject(BindingNode slot, Refusal refusal) {
        if (!slot.broken) {
            reject(slot, slot.name(), slot.source, refusal);
        }
    }

    private @Nullable BindingNode reject(BindingNode slot, String name, Source source, Refusal refusal) {
        slot.broken = true;
        slot.enliven();
        errors.refuse(slot, name, source, refusal, null);
        return null;
    }

    private void reportUnknown(BindingNode slot, String key, @Nullable Object value, Source source) {
        if (!reading.strict()
                || source.hasFixedNames()
                || !reading.defaults().contains(source)
                || reading.foreign().stream()
                        .anyMatch(name -> new PathReader().reset(key, 0).skip(name, false))) {
            return;
        }
        Refusal refusal = (errors.hasRoom() ? nearest(slot) : Optional.<String>empty())
                .map(BindingReason.UNKNOWN_BUT_NEAR::refuse)
                .orElseGet(BindingReason.UNKNOWN::refuse);
        Object sent = value instanceof List<?> one && one.size() == 1 ? one.get(0) : value;
        errors.refuse(slot, key, source, refusal, sent instanceof JsonNode node ? node.text() : sent);
    }

    /** Suggests the member's name alone, since the path that leads to it is input and stays out of messages. */
    private Optional<String> nearest(BindingNode slot) {
        if (lostAt < 0 || !(slot.shape instanceof ObjectShape object)) {
            return Optional.empty();
        }
        String rest = reader.path().substring(lostAt);
        PathReader segments = new PathReader().reset(rest, rest.startsWith(".") ? 1 : 0);
        List<String> names = object.members().stream()
                .filter(member -> flat || !member.hasFixedName())
                .map(Member::name)
                .toList();
        return segments.hasNext() && segments.next()
                ? Suggestions.nearest(segments.segment(), names).or(() -> Suggestions.nearest(rest, names))
                : Optional.empty();
    }
}
