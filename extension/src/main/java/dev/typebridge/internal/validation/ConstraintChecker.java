package dev.typebridge.internal.validation;

import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Checks objects, and the members of objects that could not be built. No type of the API shows in its signatures. */
public final class ConstraintChecker {

    /** Takes the violations of one check. */
    public interface Report {
        void add(ViolationPath path, String code, String message);
    }

    private final Validator validator;
    private final Map<String, String> messagesByNumber = new HashMap<>();

    public ConstraintChecker(Validators validators, Locale locale) {
        this.validator = validators.in(locale, this::numberInPlaceOf);
    }

    /**
     * Charges a violation as it is found, and gives the provider a unique message for it. The provider collects
     * violations in a hash set, where those whose paths differ only in colliding map keys would take quadratic time.
     */
    private String numberInPlaceOf(String message) {
        Budget.charge(Weights.VIOLATION);
        String number = "\0" + messagesByNumber.size();
        messagesByNumber.put(number, message);
        return number;
    }

    private void add(ConstraintViolation<?> found, int skippedNodes, Report report) {
        report.add(
                ViolationPath.of(found, skippedNodes),
                Validators.codeOf(found),
                messagesByNumber.getOrDefault(found.getMessage(), found.getMessage()));
    }

    /** Names the default group where none is named, so that it can be converted like any other. */
    public List<Class<?>> explicit(List<Class<?>> groups) {
        return groups.isEmpty() ? List.of(Default.class) : groups;
    }

    public void check(Object bean, List<Class<?>> groups, Report report) {
        validator.validate(bean, array(groups)).forEach(found -> add(found, 0, report));
    }

    /** Checks what a property would hold, without cascading. */
    public void check(Class<?> type, String property, @Nullable Object value, List<Class<?>> groups, Report report) {
        validator.validateValue(type, property, value, array(groups)).forEach(found -> add(found, 0, report));
    }

    /** Checks a constructor's arguments. A violation goes to the report for its parameter's index, or -1 if it spans several. */
    public void check(
            Constructor<?> constructor,
            @Nullable Object[] arguments,
            List<Class<?>> groups,
            IntFunction<Report> ofParameter) {
        for (ConstraintViolation<?> violation :
                validator.forExecutables().validateConstructorParameters(constructor, arguments, array(groups))) {
            Iterator<Path.Node> nodes = violation.getPropertyPath().iterator();
            nodes.next();
            Path.Node parameter = nodes.next();
            int index = switch (parameter.getKind()) {
                case PARAMETER -> parameter.as(Path.ParameterNode.class).getParameterIndex();
                default -> -1;
            };
            add(violation, 2, ofParameter.apply(index));
        }
    }

    /** Gives each property that has a constraint or a cascade. */
    public Map<String, Cascade> properties(Class<?> type) {
        Map<String, Cascade> all = new HashMap<>();
        for (PropertyDescriptor property :
                validator.getConstraintsForClass(type).getConstrainedProperties()) {
            all.put(property.getPropertyName(), cascade(property));
        }
        return all;
    }

    private static <D extends CascadableDescriptor & ContainerDescriptor> Cascade cascade(D descriptor) {
        Map<Class<?>, Class<?>> conversions = new HashMap<>();
        for (GroupConversionDescriptor conversion : descriptor.getGroupConversions()) {
            conversions.put(conversion.getFrom(), conversion.getTo());
        }
        Cascade element = null;
        for (ContainerElementTypeDescriptor inner : descriptor.getConstrainedContainerElementTypes()) {
            // Hibernate Validator names no class for a container that only leads to further constrained ones.
            Class<?> container = inner.getContainerClass();
            boolean key = container != null
                    && Map.class.isAssignableFrom(container)
                    && Integer.valueOf(0).equals(inner.getTypeArgumentIndex());
            if (!key && (element == null || !element.leadsAnywhere())) {
                element = cascade(inner);
            }
        }
        return new Cascade(descriptor.isCascaded(), conversions, element);
    }

    private static Class<?>[] array(List<Class<?>> groups) {
        return groups.toArray(Class<?>[]::new);
    }
}
