package dev.typebridge.internal.binding.run;

import static dev.typebridge.internal.binding.run.BindingNode.ABSENT;
import static dev.typebridge.internal.binding.run.BindingNode.FAILED;

import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.binding.storage.MapStorage;
import dev.typebridge.internal.engine.DefaultConverters;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** Makes values from slots, from the inside out. It goes on after an error, so that all errors are found. */
final class Assembler {

    final DefaultConverters view;
    final BindingErrors errors;
    final LeafConverter leaves;
    private final ObjectAssembler objects;

    /** Takes the changes to an existing object, if that is what is bound. Only a request has resolvers. */
    Assembler(DefaultConverters view, BindingErrors errors, @Nullable Changes changes, @Nullable Sources request) {
        this.view = view;
        this.errors = errors;
        this.leaves = new LeafConverter(view, errors);
        this.objects = new ObjectAssembler(this, changes, request);
    }

    /**
     * Gives the slot's value as its member declares it, {@link BindingNode#ABSENT} or {@link BindingNode#FAILED}.
     *
     * @param base the object that is there already, whose other members are to stay
     */
    Object assemble(BindingNode slot, @Nullable Object base) {
        boolean leaf = slot.count > 0 && !slot.branch && !slot.broken && slot.shape instanceof ValueShape;
        // Most slots are leaves. This spares them the recursive method, which the JIT compiler cannot inline.
        Object value = leaf ? leaves.read(slot) : content(slot, base);
        if (slot.broken) {
            value = FAILED;
        } else if (value != ABSENT && value != FAILED) {
            value = slot.shape.wrap(value);
        }
        slot.result = value;
        return value;
    }

    private Object content(BindingNode slot, @Nullable Object base) {
        if (!slot.branch) {
            return slot.broken ? FAILED : slot.count > 0 ? whole(slot) : standIn(slot);
        }
        Object value;
        if (slot.shape instanceof ObjectShape object) {
            value = objects.assemble(slot, object, base);
        } else {
            value = new ContainerAssembler(this, slot).fromParts();
        }
        return LeafConverter.isAllBlank(slot)
                ? value
                : errors.refuse(slot, BindingReason.WHOLE_AND_PARTS.refuse(), slot.value(0));
    }

    private Object whole(BindingNode slot) {
        Shape shape = slot.shape;
        if (shape instanceof UntypedShape || (shape instanceof ListShape && !isReadAtOnce(slot))) {
            return new ContainerAssembler(this, slot).fromValues();
        }
        return leaves.read(slot);
    }

    /** Tells whether a list has a converter for what was sent, or must be made of one element for each value. */
    private boolean isReadAtOnce(BindingNode slot) {
        TextConverter text = slot.shape.text();
        if (LeafConverter.isAllText(slot)) {
            return text != null && (text.takesRepeatedValues() || text.isChosenByApplication());
        }
        Object value = slot.value(0);
        return slot.count == 1
                && (value instanceof Iterable<?> || value.getClass().isArray());
    }

    /** Gives what the markers of a form say, where the field itself was not sent. */
    private Object standIn(BindingNode slot) {
        if (slot.fallback != null) {
            Object value = content(slot.fallback, null);
            slot.nulled = value == ABSENT;
            slot.marked |= slot.nulled;
            return value;
        }
        if (!slot.marked) {
            return ABSENT;
        }
        if (slot.shape.boxed() == Boolean.class) {
            return false;
        }
        boolean container = slot.shape instanceof ListShape || slot.shape instanceof MapShape;
        if (container && !slot.shape.isOptional()) {
            return new ContainerAssembler(this, slot).fromParts();
        }
        slot.nulled = true;
        return ABSENT;
    }

    /** Gives what stands for no value. */
    @Nullable
    Object absent(Shape shape) {
        return shape instanceof UntypedShape untyped && untyped.isStorage() && !shape.isOptional()
                ? MapStorage.of(new LinkedHashMap<>(), view)
                : shape.absent();
    }
}
