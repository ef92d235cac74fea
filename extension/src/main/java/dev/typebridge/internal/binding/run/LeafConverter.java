package dev.typebridge.internal.binding.run;

import static dev.typebridge.internal.binding.run.BindingNode.ABSENT;
import static dev.typebridge.internal.binding.run.BindingNode.FAILED;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Upload;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts the values that were sent for a slot as a whole. */
final class LeafConverter {

    private final DefaultConverters view;
    private final BindingErrors errors;

    LeafConverter(DefaultConverters view, BindingErrors errors) {
        this.view = view;
        this.errors = errors;
    }

    /** Gives the value, {@link BindingNode#ABSENT} or {@link BindingNode#FAILED}. */
    Object read(BindingNode slot) {
        TextConverter text = slot.shape.text();
        if (text != null && text.takesRepeatedValues() && isAllText(slot)) {
            return repeated(slot, text);
        }
        slot.budget.spend(slot.count - 1L);
        Object result = convert(slot, slot.shape, slot.value(0));
        for (int i = 1; i < slot.count && result != FAILED; i++) {
            Object next = slot.value(i).equals(slot.value(i - 1)) ? ABSENT : convert(slot, slot.shape, slot.value(i));
            if (result == ABSENT || next == FAILED || isTickedBox(slot, result, next)) {
                result = next;
            } else if (next != ABSENT && !Objects.deepEquals(result, next)) {
                return errors.refuse(slot, BindingReason.SEVERAL_VALUES.refuse(), List.copyOf(slot.values()));
            }
        }
        return result;
    }

    /** Reads a text that has no slot of its own, and gives the value as its member declares it. */
    Object readOffered(BindingNode owner, Member member, String text) {
        Shape shape = member.shape();
        TextConverter converter = Objects.requireNonNull(shape.text());
        try {
            Object result = converter.takesRepeatedValues()
                    ? converter.in(view).convertRepeated(List.of(text))
                    : converter.in(view).convert(text);
            if (result == null || shape.isEmptyOptional(result)) {
                return ABSENT;
            }
            Object declared = shape.wrap(result);
            owner.keep(member, declared);
            return declared;
        } catch (Refusal refusal) {
            BindingNode slot = owner.child(member);
            slot.result = FAILED;
            return errors.refuse(slot, refusal, text);
        }
    }

    /** Forms put a hidden "false" before a checkbox of the same name, so that something is sent either way. */
    private static boolean isTickedBox(BindingNode slot, Object first, Object second) {
        return slot.source == Source.FORM && slot.count == 2 && first.equals(false) && second.equals(true);
    }

    static boolean isAllText(BindingNode slot) {
        for (int i = 0; i < slot.count; i++) {
            if (!(slot.value(i) instanceof String)) {
                return false;
            }
        }
        return true;
    }

    static boolean isAllBlank(BindingNode slot) {
        for (int i = 0; i < slot.count; i++) {
            if (!isBlank(slot.value(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBlank(Object value) {
        return value instanceof String text && Whitespace.isBlank(text);
    }

    @SuppressWarnings("unchecked")
    private Object repeated(BindingNode slot, TextConverter text) {
        try {
            List<?> texts = slot.values();
            Object result = text.in(viewFor(slot)).convertRepeated((List<String>) texts);
            return result == null || (isAllBlank(slot) && isEmpty(result)) ? ABSENT : result;
        } catch (Refusal refusal) {
            return errors.refuse(slot, refusal, slot.value(0));
        }
    }

    private static boolean isEmpty(Object container) {
        return container instanceof Collection<?> collection
                ? collection.isEmpty()
                : container.getClass().isArray() && Array.getLength(container) == 0;
    }

    /** Converts one value to a shape, which need not be the slot's own: a map's key has another. */
    Object convert(BindingNode slot, Shape shape, Object value) {
        try {
            Object result = value instanceof String text ? fromText(slot, shape, text) : fromObject(shape, value);
            return result == null || shape.isEmptyOptional(result) ? ABSENT : result;
        } catch (Refusal refusal) {
            boolean blankPrimitive = shape.isPrimitive() && refusal.code().equals(Code.REQUIRED.text());
            return blankPrimitive && isBlank(value) ? ABSENT : errors.refuse(slot, refusal, value);
        }
    }

    private @Nullable Object fromText(BindingNode slot, Shape shape, String text) {
        TextConverter converter = shape.text();
        if (converter != null) {
            return converter.in(viewFor(slot)).convert(text);
        }
        if (Whitespace.isBlank(text)) {
            return null;
        }
        if (shape instanceof ObjectShape || shape instanceof MapShape) {
            throw BindingReason.NEEDS_PARTS.refuse();
        }
        throw (shape.isFile() ? BindingReason.NEEDS_FILE : BindingReason.WRONG_KIND).refuse();
    }

    /** A default is written in the application's locale, whatever the client's is. */
    private DefaultConverters viewFor(BindingNode slot) {
        return slot.defaulted ? view.withLocale(view.settings().locale()) : view;
    }

    private @Nullable Object fromObject(Shape shape, Object value) {
        if ((shape instanceof ObjectShape || shape.isFile()) && shape.boxed().isInstance(value)) {
            return value;
        }
        if (!Types.isJdk(value.getClass())
                && !shape.boxed().isInstance(value)
                && (value instanceof Upload || ForeignTypes.isFile(value.getClass()))) {
            throw BindingReason.NO_FILE.refuse();
        }
        try {
            ResolvedConverter converter = view.converterFor(value, shape.type());
            // A built-in converter would fill the object without regard to the members that this binding admits.
            if (!(shape instanceof ValueShape)
                    && holdsObjects(value)
                    && !converter.step().isChosenByApplication()) {
                throw BindingReason.WRONG_KIND.refuse();
            }
            return converter.convert(value);
        } catch (DeclarationException e) {
            // The class of a value is input here, as in parsed JSON, so a pair without a converter is no mistake in
            // code.
            if (view.canConvert(TypeRef.of(value.getClass()), shape.type())) {
                throw e;
            }
            throw BindingReason.WRONG_KIND.refuse();
        }
    }

    private static boolean holdsObjects(Object value) {
        return value.getClass().isArray()
                ? value instanceof Object[]
                : value instanceof Storage || value instanceof Iterable<?> || Types.isContainer(value.getClass());
    }
}
