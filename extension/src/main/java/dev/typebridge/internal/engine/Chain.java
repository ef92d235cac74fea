package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Types;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** An immutable set of registrations, and the order in which they are asked. */
public final class Chain {

    private static final int FARTHEST = 1_000;

    private final List<Registration> registrations;
    private final List<Registration.Link> links;
    private final List<Registration.Overriding> overrides;

    /** Orders the registrations, and reports any two of which neither would win. */
    public Chain(List<Registration> registrations, Problems problems) {
        this.registrations = List.copyOf(registrations);
        this.links = only(Registration.Link.class);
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
        List<Registration.Link> exact =
                links.stream().filter(link -> link.step() == Step.EXACT).toList();
        for (int i = 0; i < exact.size(); i++) {
            Registration.Link first = exact.get(i);
            Pair pair = Objects.requireNonNull(first.declared());
            for (Registration.Link second : exact.subList(i + 1, exact.size())) {
                Pair other = Objects.requireNonNull(second.declared());
                if (first.origin().priority() == second.origin().priority()
                        && same(pair.source(), other.source())
                        && same(pair.target(), other.target())) {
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
    List<Registration.Link> linksFor(Pair pair) {
        return links.stream()
                .filter(link -> fits(link, pair))
                .sorted(Comparator.comparing(Registration.Link::step)
                        .thenComparingInt(link -> link.origin().priority())
                        .thenComparingInt(link -> distance(link, pair, Pair::target))
                        .thenComparingInt(link -> distance(link, pair, Pair::source)))
                .toList();
    }

    private static boolean fits(Registration.Link link, Pair pair) {
        Pair declared = link.declared();
        if (declared == null) {
            return true;
        }
        return accepts(declared.source(), pair.source())
                && (link.step() == Step.EXACT
                        ? same(declared.target(), pair.target())
                        : Types.isSubtype(declared.target(), pair.target()));
    }

    /** The class of a value says nothing of its type arguments, so a raw source fits any. */
    private static boolean accepts(TypeRef<?> declared, TypeRef<?> source) {
        boolean erased = source.type() instanceof Class<?> raw && raw.getTypeParameters().length > 0;
        return erased ? declared.rawType().isAssignableFrom(source.rawType()) : Types.isSubtype(declared, source);
    }

    private static boolean same(TypeRef<?> one, TypeRef<?> other) {
        return Types.isSubtype(one, other) && Types.isSubtype(other, one);
    }

    private static int distance(Registration.Link link, Pair pair, Function<Pair, TypeRef<?>> side) {
        Pair declared = link.declared();
        return declared == null
                ? Integer.MAX_VALUE
                : distance(Types.boxed(side.apply(pair)), Types.boxed(side.apply(declared)));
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
