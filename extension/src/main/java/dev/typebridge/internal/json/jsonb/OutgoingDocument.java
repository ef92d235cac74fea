package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.type.ContainerContents;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Walks what the provider wrote beside the object that it came from, and respells the values that have a spelling.
 *
 * @param provider writes a part of the object once more
 */
record OutgoingDocument(JsonbModel model, Function<Object, Node> provider) {

    Node rewrite(Node written, @Nullable Object value, Formats formats) {
        if (value != null && model.adapted().holds(value)) {
            return written;
        } else if (value instanceof Optional<?> optional) {
            return rewrite(written, optional.orElse(null), formats);
        }
        if (value == null
                || value instanceof String
                || formats.applyTo(value.getClass())
                || model.isCustom(value.getClass())) {
            return written;
        }
        StringCodec spelling = model.printerOf(value);
        if (spelling != null) {
            return new Node.Text(spelling.print(value));
        } else if (value instanceof Map<?, ?> map) {
            return map(written, map, formats);
        } else if (value instanceof Set<?> set && holdsObjects(written)) {
            // A getter that fills a set with new objects gave the provider another order, and positions would not pair.
            Object[] items = set.toArray();
            return rewrite(provider.apply(items), items, formats);
        } else if (written instanceof Node.Items list
                && (value instanceof Collection<?> || value instanceof Object[])) {
            return list(list, ContainerContents.of(value).toList(), formats);
        }
        return written instanceof Node.Members members ? object(members, value) : written;
    }

    private static boolean holdsObjects(Node written) {
        return written instanceof Node.Items list && list.items().stream().anyMatch(Node.Members.class::isInstance);
    }

    private Node list(Node.Items written, List<Object> items, Formats formats) {
        if (written.items().size() != items.size()) {
            return written;
        }
        List<Node> rewritten = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            rewritten.add(rewrite(written.items().get(i), items.get(i), formats));
        }
        return new Node.Items(rewritten);
    }

    private Node map(Node written, Map<?, ?> map, Formats formats) {
        if (written instanceof Node.Items pairs) {
            return pairs(pairs, map, formats);
        }
        if (!(written instanceof Node.Members object)) {
            return written;
        }
        // A provider keeps the order of the entries, but may leave out those without a value.
        List<Node.Member> entries = object.members();
        List<? extends Map.Entry<?, ?>> kept = map.entrySet().stream()
                .filter(entry -> entries.size() == map.size() || entry.getValue() != null)
                .toList();
        if (kept.size() != entries.size()) {
            return written;
        }
        List<Node.Member> rewritten = new ArrayList<>(entries.size());
        for (Map.Entry<?, ?> original : kept) {
            Node.Member entry = entries.get(rewritten.size());
            Object held = original.getKey() instanceof String && map.containsKey(entry.name())
                    ? map.get(entry.name())
                    : original.getValue();
            rewritten.add(new Node.Member(
                    Objects.requireNonNullElse(keyOf(original.getKey()), entry.name()),
                    rewrite(entry.value(), held, formats)));
        }
        return new Node.Members(rewritten);
    }

    /** Yasson writes a map whose keys it has no text for as a list of pairs. */
    private Node pairs(Node.Items pairs, Map<?, ?> map, Formats formats) {
        if (pairs.items().size() != map.size() || !pairs.items().stream().allMatch(Node.Members.class::isInstance)) {
            return pairs;
        }
        List<Node.Member> byKey = new ArrayList<>();
        List<Node> asPairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Node.Members pair = (Node.Members) pairs.items().get(asPairs.size());
            Node key = rewrite(
                    Objects.requireNonNullElse(pair.get("key"), Node.Literal.NULL), entry.getKey(), Formats.NONE);
            Node value = rewrite(
                    Objects.requireNonNullElse(pair.get("value"), Node.Literal.NULL), entry.getValue(), formats);
            String name = keyOf(entry.getKey());
            if (name != null) {
                byKey.add(new Node.Member(name, value));
            }
            asPairs.add(new Node.Members(List.of(new Node.Member("key", key), new Node.Member("value", value))));
        }
        return byKey.size() == asPairs.size() ? new Node.Members(byKey) : new Node.Items(asPairs);
    }

    private @Nullable String keyOf(@Nullable Object key) {
        StringCodec spelling = key == null ? null : model.printerOf(key);
        return key == null || spelling == null ? null : spelling.print(key);
    }

    private Node object(Node.Members written, Object value) {
        JsonbBean bean = model.beanOf(value.getClass());
        List<Node.Member> rewritten = new ArrayList<>(written.members().size());
        for (Node.Member member : written.members()) {
            JsonbBean.Part part = bean.writtenAs(member.name());
            Function<Object, @Nullable Object> reader = part == null || part.isCustom() ? null : part.reader();
            rewritten.add(
                    part == null || reader == null
                            ? member
                            : new Node.Member(
                                    member.name(), rewrite(member.value(), reader.apply(value), part.formats())));
        }
        return new Node.Members(rewritten);
    }
}
