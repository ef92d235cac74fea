package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.validation.Validators;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintDefinitionException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks a value against the constraints of the field or parameter that it is for, before there is a bean. */
record PointCheck(Validators validators, SettingPoint point) {

    void run(Object value, String text, Consumer<InputError> report) {
        Validator validator = validators.in(Locale.ENGLISH);
        List<ConstraintViolation<?>> violations = new ArrayList<>();
        try {
            Object injected = point.wrap(() -> value);
            if (point.member() instanceof Executable executable) {
                ofArguments(validator.forExecutables(), executable, injected).stream()
                        .filter(this::isAboutThePoint)
                        .forEach(violations::add);
            } else {
                violations.addAll(validator.validateValue(
                        point.member().getDeclaringClass(), point.member().getName(), injected));
            }
            // What an application's converter has made is new to the provider.
            if (!point.isDeferred() && point.declared().annotation(Valid.class).isPresent()) {
                violations.addAll(validator.validate(value));
            }
        } catch (ConstraintDeclarationException | ConstraintDefinitionException mistake) {
            throw new SettingDeclarationException("Its constraints cannot be checked: " + mistake.getMessage());
        }
        for (ConstraintViolation<?> violation : violations) {
            InputError error =
                    SettingErrors.within(point.key(), "", Validators.codeOf(violation), violation.getMessage(), text);
            report.accept(SettingErrors.hiding(error, violation.getInvalidValue()));
        }
    }

    /** The other arguments are not known, so they are left empty and what is said of them is dropped. */
    private Set<? extends ConstraintViolation<?>> ofArguments(
            ExecutableValidator validator, Executable executable, Object value) {
        @Nullable Object[] arguments = new Object[executable.getParameterCount()];
        Arrays.setAll(
                arguments,
                i -> i == point.position() ? value : Types.zero(executable.getParameterTypes()[i]));
        return executable instanceof Method method
                ? validator.validateParameters(blankBean(method), method, arguments)
                : validator.validateConstructorParameters((Constructor<?>) executable, arguments);
    }

    private boolean isAboutThePoint(ConstraintViolation<?> violation) {
        for (Path.Node node : violation.getPropertyPath()) {
            if (node.getKind() == ElementKind.PARAMETER) {
                return node.as(Path.ParameterNode.class).getParameterIndex() == point.position();
            }
        }
        return false;
    }

    /**
     * The API wants an instance of a method's class, only to learn that class. Making the bean would run the
     * application's code with the very value in question, so this one is made as deserialization does, by no constructor.
     */
    private Object blankBean(Method method) {
        if (Modifier.isStatic(method.getModifiers())) {
            throw cannotCheck("Bean Validation does not check static methods");
        }
        try {
            Class<?> type = Class.forName("sun.reflect.ReflectionFactory", true, ClassLoader.getPlatformClassLoader());
            Object maker = type.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                    .invoke(
                            type.getMethod("getReflectionFactory").invoke(null),
                            point.bean(),
                            Object.class.getConstructor());
            return ((Constructor<?>) maker).newInstance();
        } catch (ReflectiveOperationException | InstantiationError e) {
            throw cannotCheck("its class is abstract, or the module jdk.unsupported is absent");
        }
    }

    private static SettingDeclarationException cannotCheck(String cause) {
        return new SettingDeclarationException("Its constraints cannot be checked, since " + cause
                + ". Inject it into a field or a constructor, or make it a member of a record.");
    }
}
