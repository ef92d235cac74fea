package dev.typebridge.internal.config;

import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.validation.Cascade;
import dev.typebridge.internal.validation.ConstraintChecker;
import dev.typebridge.internal.validation.ViolationPath;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the objects within a setting to which no {@code @Valid} leads. The binder checks the others, in their groups. */
final class NestedCheck implements BindingValidator<Object> {

    private final ConstraintChecker inspector;
    private final List<Class<?>> groups;
    private final Map<Class<?>, ObjectShape> unmarked = new HashMap<>();
    private final Set<Shape> seen = new HashSet<>();

    NestedCheck(ConstraintChecker inspector, Shape root) {
        this.inspector = inspector;
        this.groups = inspector.explicit(List.of());
        survey(root, true);
    }

    private void survey(Shape shape, boolean marked) {
        if (shape instanceof ListShape list) {
            survey(list.element(), marked);
        } else if (shape instanceof MapShape map) {
            survey(map.value(), marked);
        } else if (shape instanceof ObjectShape object) {
            if (!marked) {
                unmarked.put(object.boxed(), object);
            }
            if (seen.add(object)) {
                Map<String, Cascade> marks = inspector.properties(object.boxed());
                for (Member member : object.members()) {
                    Cascade mark = marks.get(member.property().name());
                    survey(member.shape(), mark != null && mark.leadsAnywhere());
                }
            }
        }
    }

    @Override
    public void validate(Object value, BindingValidator.Errors errors) {
        ObjectShape shape = unmarked.get(value.getClass());
        if (shape == null) {
            return;
        }
        inspector.check(value, groups, reportAt("", errors));
        List<Property> parameters =
                shape.arguments().stream().map(ObjectShape.Argument::property).toList();
        // A record's constraints are on its fields as well. Another class may have them only on its constructor.
        Constructor<?> constructor = shape.instantiator().constructor();
        if (constructor != null
                && !shape.boxed().isRecord()
                && parameters.stream().allMatch(parameter -> parameter.reader() != null)) {
            inspector.check(
                    constructor,
                    parameters.stream()
                            .map(parameter -> parameter.stored(parameter.read(value)))
                            .toArray(),
                    groups,
                    index -> reportAt(index < 0 ? "" : parameters.get(index).name(), errors));
        }
    }

    private static ConstraintChecker.Report reportAt(String start, BindingValidator.Errors errors) {
        return (violation, code, message) -> errors.reject(follow(start, violation), code, message);
    }

    private static String follow(String start, ViolationPath violation) {
        String path = start;
        for (ViolationPath.Hop hop : violation.hops()) {
            if (hop instanceof ViolationPath.Named named) {
                path = PathWriter.join(path, named.name());
            } else if (hop instanceof ViolationPath.Element element) {
                Object selector = element.position();
                path = selector == null ? path : PathWriter.key(path, selector.toString());
            }
        }
        return path;
    }
}
