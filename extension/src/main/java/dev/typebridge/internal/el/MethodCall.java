package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.el.ELException;
import jakarta.el.MethodNotFoundException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A call in an expression, and the methods of its name. */
record MethodCall(List<Signature> named, List<@Nullable Object> arguments, Coercion coercion) {

    /** A method, and arguments that it takes. */
    record Converted(Signature method, List<@Nullable Object> arguments) {}

    /** Gives empty if the language makes the call well alone, or if no converter would help. */
    Optional<Converted> convert() {
        List<Signature> fitting =
                named.stream().filter(method -> method.takes(arguments.size())).toList();
        List<Signature> standard = fitting.stream()
                .filter(method -> positions().allMatch(i -> isStandard(method, i)))
                .toList();
        if (!standard.isEmpty()) {
            return standard.stream().anyMatch(this::needsMore) ? improve(standard) : Optional.empty();
        }
        List<Signature> ours = fitting.stream()
                .filter(method -> positions().allMatch(i -> isStandard(method, i) || isOurs(method, i)))
                .sorted(Comparator.comparingInt(this::distance))
                .toList();
        return ours.isEmpty() ? Optional.empty() : Optional.of(convertForOneOf(ours));
    }

    /** The language would choose among these by classes alone, and then ignore type arguments and formats. */
    private Optional<Converted> improve(List<Signature> standard) {
        List<Signature> nearest = least(least(standard, this::coercions), this::distance);
        List<Signature> chosen = mostSpecific(nearest);
        if (chosen.isEmpty() && nearest.stream().anyMatch(this::needsMore)) {
            throw ambiguous(nearest);
        }
        return chosen.stream().findFirst().filter(this::needsMore).map(this::convertFor);
    }

    private List<Signature> mostSpecific(List<Signature> methods) {
        return methods.stream()
                .filter(method -> methods.stream().allMatch(other -> isAsSpecific(method, other)))
                .toList();
    }

    private static List<Signature> least(List<Signature> methods, ToIntFunction<Signature> measure) {
        int least = methods.stream().mapToInt(measure).min().orElseThrow();
        return methods.stream()
                .filter(method -> measure.applyAsInt(method) == least)
                .toList();
    }

    private int coercions(Signature method) {
        return (int) positions()
                .filter(i -> !Types.boxed(TypeRef.of(method.classAt(i))).isInstance(arguments.get(i)))
                .count();
    }

    private boolean isAsSpecific(Signature method, Signature other) {
        return positions().allMatch(i -> other.classAt(i).isAssignableFrom(method.classAt(i)));
    }

    /** As in Java, a method that needs fewer conversions wins, and then one without varargs. One value is no list. */
    private int distance(Signature method) {
        int distance = method.executable().isVarArgs() ? 1 : 0;
        for (int i = 0; i < arguments.size(); i++) {
            if (!isStandard(method, i)) {
                distance += holdsElements(argument(i))
                                == Types.isContainer(targetAt(method, i).rawType())
                        ? 2
                        : 4;
            }
        }
        return distance;
    }

    /** As in the language itself, the values decide between overloads. The methods come with the nearest first. */
    private Converted convertForOneOf(List<Signature> methods) {
        List<Converted> accepted = new ArrayList<>();
        List<ELException> refusals = new ArrayList<>();
        for (Signature method : methods) {
            if (!accepted.isEmpty()
                    && distance(method) > distance(accepted.get(0).method())) {
                break;
            }
            try {
                accepted.add(convertFor(method));
            } catch (ELException refused) {
                refusals.add(refused);
            }
        }
        if (accepted.isEmpty()) {
            throw refusals.get(0);
        }
        // Where the same types are converted to, the other arguments decide, as they would in the language.
        List<Signature> tied = accepted.stream().map(Converted::method).toList();
        List<Signature> chosen = tied.stream().map(this::conversions).distinct().count() == 1
                ? mostSpecific(least(tied, this::coercions))
                : List.of();
        if (chosen.size() != 1) {
            throw ambiguous(tied);
        }
        return accepted.get(tied.indexOf(chosen.get(0)));
    }

    private Map<Integer, Class<?>> conversions(Signature method) {
        return positions()
                .filter(i -> !isStandard(method, i))
                .boxed()
                .collect(Collectors.toMap(i -> i, method::classAt));
    }

    private static MethodNotFoundException ambiguous(List<Signature> methods) {
        return new MethodNotFoundException("The arguments convert to those of several methods: "
                + methods.stream().map(Signature::executable).toList() + ". Give the methods different names.");
    }

    private Converted convertFor(Signature method) {
        List<@Nullable Object> converted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (isStandard(method, i) && !needsMore(method, i)) {
                converted.add(arguments.get(i));
                continue;
            }
            Object value = coercion.convert(argument(i), targetAt(method, i));
            if (value != null && standsForVarargs(method, i)) {
                // Not every implementation takes an array in their place.
                IntStream.range(0, Array.getLength(value)).forEach(index -> converted.add(Array.get(value, index)));
            } else {
                converted.add(value);
            }
        }
        return new Converted(method, converted);
    }

    private IntStream positions() {
        return IntStream.range(0, arguments.size());
    }

    private Object argument(int position) {
        return Objects.requireNonNull(arguments.get(position));
    }

    private boolean isStandard(Signature method, int position) {
        return isVarargsArray(method, position)
                || coercion.isStandard(arguments.get(position), method.classAt(position));
    }

    private boolean isVarargsArray(Signature method, int position) {
        return method.isSpread(position)
                && method.parameterAt(position).rawType().isInstance(arguments.get(position));
    }

    private boolean needsMore(Signature method) {
        return positions().anyMatch(i -> needsMore(method, i));
    }

    private boolean needsMore(Signature method, int position) {
        return !isVarargsArray(method, position)
                && coercion.needsMore(arguments.get(position), method.typeAt(position), method.classAt(position));
    }

    private boolean isOurs(Signature method, int position) {
        return coercion.isOurs(argument(position), targetAt(method, position));
    }

    private TypeRef<?> targetAt(Signature method, int position) {
        return standsForVarargs(method, position) ? method.parameterAt(position) : method.typeAt(position);
    }

    /** Tells whether one list holds all that the varargs are to get. */
    private boolean standsForVarargs(Signature method, int position) {
        return method.isSpread(position)
                && arguments.size() == method.parameters().size()
                && (argument(position) instanceof Collection<?> || argument(position) instanceof Object[])
                && !Types.isContainer(method.classAt(position));
    }

    private static boolean holdsElements(Object value) {
        return Types.isContainer(value.getClass());
    }
}
