package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;

/** Reads which part of a shape the next segment of a name selects. */
final class SegmentSelector {

    private SegmentSelector() {}

    /** Gives a {@link Member}, an index or a key; or the {@link BindingReason} why it selects nothing. */
    static Object next(Shape shape, PathReader reader, boolean ignoreCase) {
        // Without a prefix, the first segment of a name may well be meant for somebody else.
        boolean first = reader.position() == 0;
        if (shape instanceof ObjectShape object) {
            Member whole = first && !ignoreCase ? object.named(reader.path()) : null;
            if (whole == null) {
                return member(object, reader, ignoreCase, first);
            }
            reader.skipRest();
            return whole;
        }
        return element(shape, reader, first);
    }

    private static Object member(ObjectShape object, PathReader reader, boolean ignoreCase, boolean first) {
        Member member = object.skipName(reader, ignoreCase);
        if (member == null && !reader.next()) {
            return first ? BindingReason.UNKNOWN : BindingReason.MALFORMED_NAME;
        }
        member = member != null ? member : object.member(reader);
        return member != null ? member : BindingReason.UNKNOWN;
    }

    private static Object element(Shape shape, PathReader reader, boolean first) {
        if (shape instanceof ValueShape value) {
            return value.kind() == ValueShape.Kind.GUARDED ? BindingReason.NEEDS_WHOLE : BindingReason.UNKNOWN;
        }
        if (shape instanceof MapShape map && takesRest(map.value(), reader, first) && reader.nextIsRest()) {
            return reader.segment();
        }
        if (!reader.next()) {
            return BindingReason.MALFORMED_NAME;
        }
        if (reader.isAppend()) {
            return shape instanceof MapShape ? BindingReason.MALFORMED_NAME : BindingNode.APPEND;
        }
        if (!(shape instanceof ListShape)) {
            return reader.segment();
        }
        long index = reader.index();
        if (index >= 0) {
            return index;
        }
        return first && !reader.isBracketed() ? BindingReason.UNKNOWN : BindingReason.BAD_INDEX;
    }

    /** Where nothing lies inside a map's values, a dot can only be part of the key. */
    private static boolean takesRest(Shape value, PathReader reader, boolean first) {
        if (value instanceof ListShape list && list.element() instanceof ValueShape) {
            return first || reader.path().indexOf('[', reader.position()) < 0;
        }
        return value instanceof ValueShape || (first && value instanceof UntypedShape);
    }
}
