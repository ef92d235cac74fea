package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.validation.ViolationPath;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in what was built, under the name that the client used for it or would have to use. Walking from one place to
 * the next translates Java names and positions into those.
 *
 * @param shape null beyond what the plan knows
 * @param slot null where nothing was sent
 * @param order sorts places as their members are declared
 */
@SuppressWarnings("ArrayRecordComponent") // Places are never compared as records.
record ViolationLocation(@Nullable Shape shape, @Nullable BindingNode slot, String name, Source source, int[] order) {

    static ViolationLocation of(BindingNode slot) {
        return new ViolationLocation(slot.shape, slot, slot.name(), slot.source, new int[0]);
    }

    ViolationLocation property(String javaName) {
        Member member = shape instanceof ObjectShape object ? object.property(javaName) : null;
        if (member == null) {
            return next(null, null, PathWriter.join(name, javaName), Integer.MAX_VALUE);
        }
        BindingNode sent = slot == null ? null : slot.liveChild(member);
        if (sent != null || member.source() == null) {
            return next(member.shape(), sent, PathWriter.join(name, member.name()), member.index());
        }
        String own = member.hasFixedName() ? member.name() : PathWriter.join(name, member.name());
        return new ViolationLocation(member.shape(), null, own, member.source(), after(member.index()));
    }

    /** Goes to an element by its position in a list, or by its key in a map. */
    ViolationLocation element(Object selector) {
        boolean container = shape instanceof ListShape || shape instanceof MapShape;
        return next(
                container && shape != null ? BindingNode.elementOf(shape) : null,
                slot == null ? null : slot.parts.get(selector),
                PathWriter.key(name, selector.toString()),
                selector instanceof Integer index ? index : 0);
    }

    /** Goes to the element of a set that is, or holds, one of some objects. */
    ViolationLocation elementWith(@Nullable Object bean, @Nullable Object value) {
        Object position = slot == null ? null : slot.positionOf(bean, value);
        if (position != null) {
            return element(position);
        }
        return next(shape instanceof ListShape list ? list.element() : null, null, name, 0);
    }

    private ViolationLocation next(@Nullable Shape inner, @Nullable BindingNode sent, String otherwise, int position) {
        return sent != null
                ? new ViolationLocation(inner, sent, sent.name(), sent.source, after(position))
                : new ViolationLocation(inner, null, otherwise, source, after(position));
    }

    private int[] after(int position) {
        int[] longer = Arrays.copyOf(order, order.length + 1);
        longer[order.length] = position;
        return longer;
    }

    ViolationLocation along(ViolationPath violation) {
        ViolationLocation place = this;
        for (ViolationPath.Hop hop : violation.hops()) {
            if (hop instanceof ViolationPath.Named named) {
                // A class-level validator may give a whole path as one node.
                place = place.along(named.name());
            } else if (hop instanceof ViolationPath.Element element) {
                Object selector = element.position();
                place = selector != null
                        ? place.element(selector)
                        : place.elementWith(violation.bean(), violation.value());
            }
        }
        return place;
    }

    /** Follows a path of Java names, positions and keys. */
    ViolationLocation along(String path) {
        ViolationLocation place = this;
        PathReader reader = new PathReader().reset(path, 0);
        while (reader.hasNext()) {
            if (!reader.next()) {
                return next(null, null, PathWriter.join(name, path), Integer.MAX_VALUE);
            }
            place = place.step(reader);
        }
        return place;
    }

    private ViolationLocation step(PathReader reader) {
        String segment = reader.segment();
        if (shape instanceof MapShape) {
            Map<Object, BindingNode> parts = slot == null ? Map.of() : slot.parts;
            return element(
                    parts.containsKey(segment)
                            ? segment
                            : parts.keySet().stream()
                                    .filter(key -> key.toString().equals(segment))
                                    .findFirst()
                                    .orElse(segment));
        }
        long index = reader.index();
        return index >= 0 && index <= Integer.MAX_VALUE ? element((int) index) : property(segment);
    }

    InputError error(String code, String message, @Nullable Object value) {
        return new InputError(source, name, Objects.requireNonNull(code, "code"), message, value, true);
    }
}
