package dev.typebridge.internal.binding.run;

import static dev.typebridge.internal.binding.run.BindingNode.ABSENT;
import static dev.typebridge.internal.binding.run.BindingNode.FAILED;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.member.Instantiator;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.validation.Cascade;
import dev.typebridge.internal.validation.ConstraintChecker;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks constraints. The provider checks each object that is complete. One that is not is checked member by member,
 * without the members that failed and without the constraints on the whole, which would judge a value nobody sent.
 */
final class ConstraintCheck {

    private record Finding(ViolationLocation place, InputError error) {}

    private static final Comparator<Finding> ORDER = Comparator.<Finding, int[]>comparing(
                    finding -> finding.place().order(), Arrays::compare)
            .thenComparing(finding -> finding.place().name())
            .thenComparing(finding -> finding.error().code())
            .thenComparing(finding -> finding.error().message());

    private final ConstraintChecker inspector;
    private final List<Finding> findings = new ArrayList<>();

    ConstraintCheck(ConstraintChecker inspector) {
        this.inspector = inspector;
    }

    void run(BindingNode root, List<Class<?>> groups, BindingErrors errors) {
        slot(ViolationLocation.of(root), root, Cascade.ALL, inspector.explicit(groups));
        constructors(ViolationLocation.of(root), root, Cascade.ALL, inspector.explicit(groups));
        findings.sort(ORDER);
        Finding last = null;
        for (Finding finding : findings) {
            if (last == null || ORDER.compare(last, finding) != 0) {
                errors.add(finding.error());
            }
            last = finding;
        }
    }

    private void slot(ViolationLocation place, BindingNode slot, Cascade declared, List<Class<?>> groups) {
        if (slot.isSound()) {
            value(place, slot.result == ABSENT ? null : slot.result, declared, groups);
            return;
        }
        Cascade cascade = slot.shape.isOptional() ? declared.inside() : declared;
        if (!(slot.shape instanceof ObjectShape object)) {
            slot.parts.forEach((selector, part) -> slot(place.element(selector), part, cascade.inside(), groups));
        } else if (cascade.here() && slot.branch) {
            members(place, slot, object, cascade.convert(groups));
        }
    }

    private void members(ViolationLocation place, BindingNode slot, ObjectShape shape, List<Class<?>> groups) {
        inspector.properties(shape.boxed()).forEach((name, cascade) -> {
            Member member = shape.property(name);
            if (member == null) {
                return;
            }
            BindingNode sent = slot.liveChild(member);
            Object value = sent != null && sent.result != ABSENT ? sent.result : unsent(slot, shape, member);
            if (value != FAILED && value != ABSENT) {
                slot.budget.spend(1);
                inspector.check(shape.boxed(), name, member.property().stored(value), groups, reportAt(place));
            }
            if (sent != null && sent.result != ABSENT) {
                slot(place.property(name), sent, cascade, groups);
            } else if (value != ABSENT) {
                value(place.property(name), value, cascade, groups);
            }
        });
    }

    /** Gives what a member that was not sent would hold, or {@link BindingNode#ABSENT} if there is no telling. */
    private static @Nullable Object unsent(BindingNode slot, ObjectShape shape, Member member) {
        List<ObjectShape.Argument> parameters = shape.arguments();
        for (int i = 0; slot.arguments != null && i < parameters.size(); i++) {
            if (member.equals(parameters.get(i).member())) {
                return slot.arguments[i] == Instantiator.OMITTED ? ABSENT : slot.arguments[i];
            }
        }
        return slot.instance != null && member.property().reader() != null
                ? member.property().read(slot.instance)
                : ABSENT;
    }

    private void value(ViolationLocation place, @Nullable Object value, Cascade cascade, List<Class<?>> groups) {
        if (value == null || !cascade.leadsAnywhere()) {
            return;
        }
        if (value instanceof Optional<?> optional) {
            value(place, optional.orElse(null), cascade.inside(), groups);
        } else if ((place.shape() instanceof ObjectShape || !elements(place, value, cascade.inside(), groups))
                && cascade.here()) {
            inspector.check(value, cascade.convert(groups), reportAt(place));
        }
    }

    /** Checks the elements of a container, or answers false if the value is none. */
    private boolean elements(ViolationLocation place, Object value, Cascade cascade, List<Class<?>> groups) {
        Object elements = value instanceof Object[] array ? Arrays.asList(array) : value;
        if (elements instanceof Map<?, ?> map) {
            map.forEach((key, element) -> value(place.element(key), element, cascade, groups));
        } else if (elements instanceof List<?> list) {
            int index = 0;
            for (Object element : list) {
                value(place.element(index++), element, cascade, groups);
            }
        } else if (elements instanceof Collection<?> collection) {
            collection.forEach(element -> value(place.elementWith(element, element), element, cascade, groups));
        } else {
            return false;
        }
        return true;
    }

    /** Checks the constraints on the parameters of constructors, which checking an object does not reach. */
    private void constructors(ViolationLocation place, BindingNode slot, Cascade declared, List<Class<?>> outer) {
        Cascade cascade = slot.shape.isOptional() ? declared.inside() : declared;
        if (!(slot.shape instanceof ObjectShape shape)) {
            if (cascade.leadsAnywhere()) {
                slot.parts.forEach((key, part) -> constructors(place.element(key), part, cascade.inside(), outer));
            }
            return;
        }
        if (!cascade.here()) {
            return;
        }
        List<Class<?>> groups = cascade.convert(outer);
        // Java copies the annotations of a record's components to its fields, where they have been checked.
        if (slot.arguments != null
                && slot.arguments.length > 0
                && !shape.boxed().isRecord()) {
            arguments(place, slot.arguments, shape, groups);
        }
        inspector.properties(shape.boxed()).forEach((name, inner) -> {
            Member member = inner.leadsAnywhere() ? shape.property(name) : null;
            BindingNode sent = member == null ? null : slot.liveChild(member);
            if (sent != null) {
                constructors(place.property(name), sent, inner, groups);
            }
        });
    }

    private void arguments(
            ViolationLocation place, @Nullable Object[] given, ObjectShape shape, List<Class<?>> groups) {
        List<ObjectShape.Argument> parameters = shape.arguments();
        Constructor<?> constructor = shape.instantiator().constructor();
        if (constructor == null) {
            return;
        }
        IntPredicate known = i -> given[i] != FAILED && given[i] != Instantiator.OMITTED;
        @Nullable Object[] arguments = given.clone();
        Arrays.setAll(
                arguments,
                i -> known.test(i)
                        ? parameters.get(i).property().stored(given[i])
                        : Types.nothing(constructor.getParameterTypes()[i]));
        boolean complete = IntStream.range(0, given.length).allMatch(known);
        inspector.check(constructor, arguments, groups, index -> {
            if (index < 0 ? !complete : !known.test(index)) {
                return (path, code, message) -> {};
            }
            return reportAt(
                    index < 0
                            ? place
                            : place.property(parameters.get(index).property().name()));
        });
    }

    private ConstraintChecker.Report reportAt(ViolationLocation place) {
        return (path, code, message) -> {
            ViolationLocation found = place.along(path);
            Budget.charge(Weights.ofCopy(found.name().length()));
            findings.add(new Finding(found, found.error(code, message, path.value())));
        };
    }
}
