package dev.typebridge.internal.binding.run;

import static dev.typebridge.internal.binding.run.BindingNode.ABSENT;
import static dev.typebridge.internal.binding.run.BindingNode.FAILED;

import dev.typebridge.ConversionException;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.Emptiness;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.binding.member.Instantiator;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Weights;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes records and beans. */
final class ObjectAssembler {

    private final Assembler assembler;
    private final @Nullable Changes changes;

    /** Null unless members are to be resolved. */
    private final @Nullable Sources request;

    ObjectAssembler(Assembler assembler, @Nullable Changes changes, @Nullable Sources request) {
        this.assembler = assembler;
        this.changes = changes;
        this.request = request;
    }

    Object assemble(BindingNode slot, ObjectShape shape, @Nullable Object base) {
        // A bean's initial value may be shared, even a constant. So it is copied; only the caller's object is changed.
        boolean inPlace = slot.held || (slot.existing && !needsConstructor(slot, shape));
        Object made = base != null && inPlace ? base : construct(slot, shape, base);
        boolean failed = made == FAILED;
        Object instance = failed ? null : made;
        Object holder = base != null ? base : instance;
        slot.instance = holder;
        List<Member> members = shape.members();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member.isSetByConstructor()
                    && (made != base || member.property().writer() == null)) {
                continue;
            }
            boolean heldBean = member.held() && member.shape() instanceof ObjectShape;
            if (heldBean && base != null && instance != null && !inPlace) {
                member.property().write(instance, read(member, base));
            }
            Object value = valueOf(slot, member, heldBean ? instance : holder);
            if (value == ABSENT
                    && base != null
                    && !inPlace
                    && !Objects.equals(read(member, base), read(member, instance))) {
                value = read(member, base);
            }
            if (value == FAILED) {
                failed = true;
            } else if (value != ABSENT && instance != null) {
                if (changes != null && inPlace && slot.existing) {
                    changes.defer(slot, member, instance, value);
                } else {
                    failed |= !write(slot, member, instance, value, assembler.errors);
                }
            }
        }
        if (request != null) {
            failed |= !setResolved(slot, shape, instance, request);
        }
        return failed ? FAILED : made;
    }

    /** Sets the resolvers' properties that the constructor has not, and tells whether that succeeded. */
    private boolean setResolved(BindingNode slot, ObjectShape shape, @Nullable Object instance, Sources values) {
        boolean succeeded = true;
        for (Property property : shape.resolved()) {
            Object value = values.resolve(property.type());
            if (Sources.REFUSED.equals(value)) {
                succeeded = false;
            } else if (instance != null && property.writer() != null) {
                try {
                    property.write(instance, value);
                } catch (RuntimeException e) {
                    assembler.errors.refuse(slot, refusalOf(e), null);
                    succeeded = false;
                }
            }
        }
        return succeeded;
    }

    private static boolean needsConstructor(BindingNode slot, ObjectShape shape) {
        return shape.isCopiedToChange()
                && shape.members().stream()
                        .anyMatch(member -> member.property().writer() == null && slot.liveChild(member) != null);
    }

    private Object construct(BindingNode slot, ObjectShape shape, @Nullable Object base) {
        List<ObjectShape.Argument> parameters = shape.arguments();
        @Nullable Object[] arguments = new Object[parameters.size()];
        boolean failed = false;
        for (int i = 0; i < arguments.length; i++) {
            ObjectShape.Argument parameter = parameters.get(i);
            Member member = parameter.member();
            Object value = member == null ? ABSENT : valueOf(slot, member, base);
            if (request != null && shape.resolved().contains(parameter.property())) {
                value = request.resolve(parameter.property().type());
                value = Sources.REFUSED.equals(value) ? FAILED : value;
            } else if (value == ABSENT && base != null && parameter.property().reader() != null) {
                value = parameter.property().read(base);
            } else if (value == ABSENT && parameter.property().hasDefault()) {
                value = Instantiator.OMITTED;
            } else if (value == ABSENT) {
                value = member == null ? parameter.absent().get() : unsent(slot, member.shape());
            }
            if (value == null
                    && Objects.requireNonNull(parameter.property().input()).nonNull()) {
                if (member == null) {
                    throw new DeclarationException(
                            shape.boxed().getName() + "." + parameter.property().name()
                                    + " cannot be null, and is not bound. Give it a default, or make it nullable.");
                }
                value = demand(slot, member);
            }
            failed |= value == FAILED;
            arguments[i] = value;
        }
        slot.arguments = arguments;
        if (failed || slot.broken) {
            return FAILED;
        }
        try {
            return shape.construct(arguments);
        } catch (RuntimeException e) {
            slot.budget.spend(Weights.STACK_TRACE);
            Member named = namedByLombok(e, shape);
            if (named != null) {
                return demand(slot, named);
            }
            // Objects.requireNonNull in a constructor is the usual way to say that a value must be sent.
            boolean missing = e instanceof NullPointerException
                    && Stream.of(arguments).anyMatch(argument -> argument == null || argument == Instantiator.OMITTED);
            return assembler.errors.refuse(slot, missing ? BindingReason.INCOMPLETE.refuse() : refusalOf(e), null);
        }
    }

    /** Lombok's {@code @NonNull} is gone at run time, but the check that it leaves behind names the member. */
    private static @Nullable Member namedByLombok(RuntimeException e, ObjectShape shape) {
        return shape.members().stream()
                .filter(member -> (member.property().name() + " is marked non-null but is null").equals(e.getMessage()))
                .findFirst()
                .orElse(null);
    }

    /**
     * Gives a member's new value, {@link BindingNode#FAILED}, or {@link BindingNode#ABSENT} if it is to stay as it is.
     *
     * @param holder the object that has the member's present value, if there is one
     */
    private @Nullable Object valueOf(BindingNode owner, Member member, @Nullable Object holder) {
        String text = owner.offered(member);
        Object value = text != null ? assembler.leaves.readOffered(owner, member, text) : ofSlot(owner, member, holder);
        if (member.required() && isMissing(owner, member, value, holder)) {
            return demand(owner, member);
        }
        return value != ABSENT ? value : withoutValue(owner, member, holder);
    }

    /** An update need not repeat a value that the object has. */
    private static boolean isMissing(BindingNode owner, Member member, Object value, @Nullable Object holder) {
        boolean kept = value == ABSENT && owner.existing && owner.liveChild(member) == null;
        return kept ? Emptiness.isEmpty(read(member, holder)) : value == ABSENT || Emptiness.isEmpty(value);
    }

    private Object demand(BindingNode owner, Member member) {
        BindingNode slot = named(owner, member);
        slot.live = true;
        slot.result =
                assembler.errors.refuse(slot, GeneralReason.REQUIRED.refuse(), slot.count > 0 ? slot.value(0) : null);
        return FAILED;
    }

    /** Gives a member's slot, under the name that was sent or else under its own. */
    private static BindingNode named(BindingNode owner, Member member) {
        BindingNode slot = owner.child(member);
        if (!slot.live) {
            String name = member.hasFixedName() ? member.name() : PathWriter.join(owner.name(), member.name());
            slot.named(name, Objects.requireNonNullElse(slot.exclusive, owner.source));
        }
        return slot;
    }

    private Object ofSlot(BindingNode owner, Member member, @Nullable Object holder) {
        if (request != null && member.shape() instanceof ObjectShape inner && inner.isOnlyResolved()) {
            owner.child(member)
                    .named(PathWriter.join(owner.name(), member.name()), owner.source)
                    .open();
        }
        BindingNode slot = owner.liveChild(member);
        if (slot == null) {
            return ABSENT;
        }
        boolean nested = holder != null && slot.branch && slot.shape instanceof ObjectShape;
        Object base = nested ? slot.shape.unwrap(read(member, holder)) : null;
        slot.existing = owner.existing && base != null;
        slot.held = member.held() && base != null;
        return assembler.assemble(slot, base);
    }

    private @Nullable Object withoutValue(BindingNode owner, Member member, @Nullable Object holder) {
        boolean updating = owner.existing;
        Shape shape = member.shape();
        BindingNode slot = owner.liveChild(member);
        if (slot == null && updating) {
            return ABSENT;
        }
        if (member.defaultText() != null && (slot == null || !slot.marked || shape.isPrimitive())) {
            Object value = byDefault(owner, member, member.defaultText());
            if (value != ABSENT) {
                return value;
            }
        }
        if (slot != null && (updating || slot.nulled || (shape.isPrimitive() && !hasInitialValue(member, holder)))) {
            slot.result = shape.isPrimitive()
                    ? assembler.errors.refuse(
                            slot, GeneralReason.REQUIRED.refuse(), slot.count > 0 ? slot.value(0) : null)
                    : assembler.absent(shape);
            return slot.result;
        }
        boolean unset = shape.hasEmptyValue()
                && holder != null
                && member.property().reader() != null
                && read(member, holder) == null;
        return unset ? unsent(owner, shape) : ABSENT;
    }

    /** A member that was not sent has no slot to pay for its empty container. */
    private @Nullable Object unsent(BindingNode owner, Shape shape) {
        if (!shape.isOptional() && shape.hasEmptyValue() && !(shape instanceof ValueShape)) {
            owner.budget.spend(1);
        }
        return assembler.absent(shape);
    }

    private Object byDefault(BindingNode owner, Member member, String text) {
        BindingNode sent = named(owner, member);
        BindingNode standIn = sent.twin();
        standIn.defaulted = true;
        standIn.add(text);
        Object value = assembler.assemble(standIn, null);
        if (value != ABSENT) {
            sent.live = true;
            sent.result = value;
        }
        return value;
    }

    /** A zero that nobody chose must not stand in for a field that was left blank. */
    private static boolean hasInitialValue(Member member, @Nullable Object holder) {
        Object initial = read(member, holder);
        return member.property().hasDefault()
                || (initial != null && !initial.equals(member.shape().absent()));
    }

    private static @Nullable Object read(Member member, @Nullable Object holder) {
        return holder == null ? null : member.property().read(holder);
    }

    /** Sets a member, and tells whether its setter accepted the value. */
    static boolean write(
            BindingNode owner, Member member, Object instance, @Nullable Object value, BindingErrors errors) {
        try {
            member.property().write(instance, value);
            return true;
        } catch (RuntimeException e) {
            owner.budget.spend(Weights.STACK_TRACE);
            BindingNode slot = Objects.requireNonNullElse(owner.liveChild(member), owner);
            boolean missing = e instanceof NullPointerException && value == null;
            slot.result = errors.refuse(slot, missing ? GeneralReason.REQUIRED.refuse() : refusalOf(e), value);
            return false;
        }
    }

    /** Takes an exception from a constructor or setter for a refusal, or else throws it on. */
    private static Refusal refusalOf(RuntimeException exception) {
        if (exception instanceof ConversionException own) {
            return Refusal.of(own);
        }
        if (Refusal.meansBadInput(exception)) {
            return Refusal.because(exception);
        }
        throw exception;
    }
}
