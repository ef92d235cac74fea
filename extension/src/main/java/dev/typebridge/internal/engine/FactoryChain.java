package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An immutable set of registrations, and the order in which they are asked. */
public final class FactoryChain {

    private static final int FARTHEST = 1_000;

    private final List<Registration> registrations;
    /** The exact converters by their target, of which an application may have hundreds. */
    private final Map<Class<?>, List<Registration.Link>> exact = new LinkedHashMap<>();

    private final List<Registration.Link> others = new ArrayList<>();
    private final List<Registration.Overriding> overrides;

    /** Orders the registrations, and reports any two of which neither would win. */
    public FactoryChain(List<Registration> registrations, Problems problems) {
        this.registrations = List.copyOf(registrations);
        for (Registration.Link link : only(Registration.Link.class)) {
            TypePair declared = link.step() == ChainStep.EXACT ? link.declared() : null;
            (declared == null
                            ? others
                            : exact.computeIfAbsent(Types.boxed(declared.target()), type -> new ArrayList<>()))
                    .add(link);
        }
        others.sort(Comparator.comparing(Registration.Link::step));
        this.overrides = only(Registration.Overriding.class);
        reportTies(problems);
    }

    private <R extends Registration> List<R> only(Class<R> kind) {
        return registrations.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .sorted(Comparator.comparingInt(
                        registration -> registration.origin().priority()))
                .toList();
    }

    private void reportTies(Problems problems) {
        exact.values().forEach(rivals -> reportTies(rivals, problems));
    }

    private static void reportTies(List<Registration.Link> exact, Problems problems) {
        for (int i = 0; i < exact.size(); i++) {
            Registration.Link first = exact.get(i);
            TypePair pair = Objects.requireNonNull(first.declared());
            for (Registration.Link second : exact.subList(i + 1, exact.size())) {
                TypePair other = Objects.requireNonNull(second.declared());
                if (first.origin().priority() == second.origin().priority()
                        && Types.isSame(pair.source(), other.source())
                        && Types.isSame(pair.target(), other.target())) {
                    problems.add(
                            first.origin().name() + " and " + second.origin().name() + " both convert " + pair
                                    + " at priority " + first.origin().priority()
                                    + ". Remove one, or give the one that should win a lower @Priority.");
                }
            }
        }
    }

    List<Registration> registrations() {
        return registrations;
    }

    List<Registration.Overriding> overrides() {
        return overrides;
    }

    /** Gives the links that may answer for a pair: by step, then priority, then nearness, then as they were added. */
    List<Registration.Link> linksFor(TypePair pair) {
        List<Registration.Link> fitting = new ArrayList<>(others);
        fitting.addAll(exact.getOrDefault(Types.boxed(pair.target()), List.of()));
        fitting.removeIf(link -> !fits(link, pair));
        fitting.sort((one, other) -> compare(one, other, pair));
        return fitting;
    }

    private static int compare(Registration.Link one, Registration.Link other, TypePair pair) {
        int order = one.step().compareTo(other.step());
        order = order != 0
                ? order
                : Integer.compare(one.origin().priority(), other.origin().priority());
        order = order != 0 ? order : Integer.compare(distance(one, pair, true), distance(other, pair, true));
        return order != 0 ? order : Integer.compare(distance(one, pair, false), distance(other, pair, false));
    }

    private static boolean fits(Registration.Link link, TypePair pair) {
        TypePair declared = link.declared();
        if (declared == null) {
            return true;
        }
        return accepts(declared.source(), pair.source())
                && (link.step() == ChainStep.EXACT
                        ? Types.isSame(declared.target(), pair.target())
                        : Types.isSubtype(declared.target(), pair.target()));
    }

    /** The class of a value says nothing of its type arguments, so a raw source fits any. */
    private static boolean accepts(TypeRef<?> declared, TypeRef<?> source) {
        boolean erased = source.type() instanceof Class<?> raw && raw.getTypeParameters().length > 0;
        return erased ? declared.rawType().isAssignableFrom(source.rawType()) : Types.isSubtype(declared, source);
    }

    private static int distance(Registration.Link link, TypePair pair, boolean ofTarget) {
        TypePair declared = link.declared();
        if (declared == null) {
            return Integer.MAX_VALUE;
        }
        return ofTarget
                ? distance(Types.boxed(pair.target()), Types.boxed(declared.target()))
                : distance(Types.boxed(pair.source()), Types.boxed(declared.source()));
    }

    /** Takes the longest way up, so that a type is always nearer than its own supertypes. */
    private static int distance(Class<?> type, Class<?> supertype) {
        if (type == supertype) {
            return 0;
        }
        if (supertype == Object.class) {
            return FARTHEST;
        }
        return 1
                + Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(supertype::isAssignableFrom)
                        .mapToInt(parent -> distance(parent, supertype))
                        .max()
                        .orElse(0);
    }
}
