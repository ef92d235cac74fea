package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.el.ELClass;
import jakarta.el.ELException;
import jakarta.el.MethodNotFoundException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method call in an expression. */
record Call(Object base, String name, List<@Nullable Object> arguments, Coercion coercion) {

    /** Gives empty if the language can make the call alone, or if no converter would help. */
    Optional<List<@Nullable Object>> convertedArguments() {
        List<Method> named = Stream.of(owner().getMethods())
                .filter(method -> method.getName().equals(name) && takesAsMany(method))
                .toList();
        if (named.stream().anyMatch(method -> positions().allMatch(i -> isStandard(method, i)))) {
            return Optional.empty();
        }
        List<Method> fitting = named.stream()
                .filter(method -> !method.isBridge() || named.stream().allMatch(Method::isBridge))
                .filter(method -> positions().allMatch(i -> isStandard(method, i) || isOurs(method, i)))
                .toList();
        return fitting.isEmpty() ? Optional.empty() : Optional.of(convertForOneOf(fitting));
    }

    /** As in the language itself, the values decide between overloads. */
    private List<@Nullable Object> convertForOneOf(List<Method> methods) {
        List<List<@Nullable Object>> accepted = new ArrayList<>();
        List<ELException> refusals = new ArrayList<>();
        for (Method method : methods) {
            try {
                accepted.add(convertFor(method));
            } catch (ELException refused) {
                refusals.add(refused);
            }
        }
        if (accepted.isEmpty()) {
            throw refusals.get(0);
        }
        if (accepted.size() > 1) {
            throw new MethodNotFoundException("The arguments convert to those of several methods: " + methods
                    + ". Give the methods different names.");
        }
        return accepted.get(0);
    }

    private Class<?> owner() {
        return base instanceof ELClass type ? type.getKlass() : base.getClass();
    }

    private boolean takesAsMany(Method method) {
        int count = method.getParameterCount();
        return method.isVarArgs() ? arguments.size() >= count - 1 : arguments.size() == count;
    }

    private IntStream positions() {
        return IntStream.range(0, arguments.size());
    }

    private boolean isStandard(Method method, int position) {
        Class<?>[] types = method.getParameterTypes();
        Class<?> type = types[Math.min(position, types.length - 1)];
        Object argument = arguments.get(position);
        return isSpread(method, position)
                ? type.isInstance(argument) || coercion.isStandard(argument, type.getComponentType())
                : coercion.isStandard(argument, type);
    }

    private static boolean isSpread(Method method, int position) {
        return method.isVarArgs() && position >= method.getParameterCount() - 1;
    }

    private boolean isOurs(Method method, int position) {
        return coercion.isOurs(Objects.requireNonNull(arguments.get(position)), typeAt(method, position));
    }

    private List<@Nullable Object> convertFor(Method method) {
        List<@Nullable Object> converted = new ArrayList<>(arguments);
        positions()
                .filter(i -> !isStandard(method, i))
                .forEach(i -> converted.set(
                        i, coercion.convert(Objects.requireNonNull(arguments.get(i)), typeAt(method, i))));
        return converted;
    }

    /** Gives the type with its arguments and its format annotations. */
    private TypeRef<?> typeAt(Method method, int position) {
        Parameter parameter = asWritten(method).getParameters()[Math.min(position, method.getParameterCount() - 1)];
        TypeRef<?> type = TypeRef.of(owner()).resolve(parameter.getAnnotatedType());
        TypeRef<?> wanted = isSpread(method, position) ? type.componentType() : type;
        return Types.annotate(wanted, List.of(parameter.getAnnotations()));
    }

    /** A bean's proxy overrides a method without its generic types and annotations. */
    private static Method asWritten(Method method) {
        return Types.hierarchy(method.getDeclaringClass()).stream()
                .filter(type -> !type.isSynthetic() && !Proxy.isProxyClass(type))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> !other.isBridge()
                        && other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .findFirst()
                .orElse(method);
    }
}
