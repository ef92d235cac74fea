package dev.typebridge.internal.cdi;

import dev.typebridge.internal.cdi.Candidate.Rank;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Applies CDI's choice among alternatives to converters, validators and resolvers.
 *
 * <p>Resolving a type such as {@code ArgumentResolver} would leave one bean of many unrelated ones. So an alternative
 * overrides only its originals, which are the ordinary beans closest to it, and the weaker alternatives for those.
 */
final class BeanSelection {

    private record BeanRole(Candidate candidate, Class<?> kind) {}

    private final List<Candidate> enabled;
    private final BeanManager manager;
    private final List<Candidate> candidates;
    private final Map<BeanRole, Integer> priorities = new HashMap<>();

    BeanSelection(List<Candidate> enabled, BeanManager manager) {
        this.enabled = enabled;
        this.manager = manager;
        this.candidates = enabled.stream()
                .filter(candidate -> enabled.stream()
                        .noneMatch(other -> mayOutrank(other, candidate)
                                && other.hasClassOf(candidate)
                                && outranks(other, candidate)))
                .sorted(Comparator.comparingInt(Candidate::priority).thenComparing(Candidate::name))
                .toList();
    }

    /** Gives the beans by priority, less those whose class is extended by a bean that outranks them. */
    List<Candidate> candidates() {
        return candidates;
    }

    /** Decides where only one of two beans can serve. If CDI finds two alternatives ambiguous, their priorities do. */
    boolean outranks(Candidate one, Candidate other) {
        return isPreferred(one, other)
                || (areAlternatives(one, other) && one.priority() > other.priority() && !isPreferred(other, one));
    }

    /** For a kind of which all beans run: tells whether another bean runs instead of this one. */
    boolean isOverridden(Candidate candidate, Class<?> kind) {
        return enabled.stream().anyMatch(other -> overrides(other, candidate, kind));
    }

    /** For a kind whose beans are asked in turn: gives a priority that puts a bean before those that it overrides. */
    int priorityAs(Candidate candidate, Class<?> kind) {
        BeanRole role = new BeanRole(candidate, kind);
        Integer known = priorities.get(role);
        if (known != null) {
            return known;
        }
        int priority = candidate.priority();
        for (Candidate other : enabled) {
            if (overrides(candidate, other, kind)) {
                priority = Math.min(priority, Math.max(priorityAs(other, kind), Integer.MIN_VALUE + 1) - 1);
            }
        }
        priorities.put(role, priority);
        return priority;
    }

    private boolean overrides(Candidate one, Candidate other, Class<?> kind) {
        if (!mayOutrank(one, other) || !haveSameType(one, other, kind) || !isPreferred(one, other)) {
            return false;
        }
        List<Candidate> originals = originalsOf(one, kind);
        if (other.rank() != Rank.ALTERNATIVE) {
            return originals.contains(other);
        }
        List<Candidate> ofOther = originalsOf(other, kind);
        return originals.isEmpty() || ofOther.isEmpty() || !Collections.disjoint(originals, ofOther);
    }

    private List<Candidate> originalsOf(Candidate candidate, Class<?> kind) {
        if (candidate.specializes()) {
            return List.of(); // The container has already disabled its original.
        }
        List<Candidate> weaker = enabled.stream()
                .filter(other -> other.rank().isBelow(candidate.rank()) && haveSameType(candidate, other, kind))
                .toList();
        List<Candidate> byTypes = closestTo(candidate, weaker, BeanSelection::classesOf);
        return closestTo(candidate, byTypes, each -> each.bean().getQualifiers());
    }

    /** Leaves out a bean if another shares with the candidate all that it does, and more. */
    private static List<Candidate> closestTo(
            Candidate candidate, List<Candidate> beans, Function<Candidate, Set<?>> traits) {
        Map<Candidate, Set<Object>> shared = new HashMap<>();
        for (Candidate bean : beans) {
            Set<Object> common = new HashSet<>(traits.apply(bean));
            common.retainAll(traits.apply(candidate));
            shared.put(bean, common);
        }
        return shared.entrySet().stream()
                .filter(bean -> shared.values().stream()
                        .noneMatch(more -> more.size() > bean.getValue().size() && more.containsAll(bean.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A type of the JDK, such as {@code Serializable}, says nothing about what a bean is for. */
    private static Set<Class<?>> classesOf(Candidate candidate) {
        return candidate.bean().getTypes().stream()
                .<Class<?>>map(GenericTypeReflector::erase)
                .filter(type -> !Types.isJdk(type))
                .collect(Collectors.toSet());
    }

    private static boolean haveSameType(Candidate one, Candidate other, Class<?> kind) {
        Optional<Type> type = one.typeAs(kind);
        return type.isPresent() && type.equals(other.typeAs(kind));
    }

    /** Asks the container about two alternatives, since its configuration may overrule their priorities. */
    private boolean isPreferred(Candidate one, Candidate other) {
        if (!areAlternatives(one, other)) {
            return other.rank().isBelow(one.rank());
        }
        if (one.priority() == other.priority()) {
            return false; // CDI calls this ambiguous, but OpenWebBeans would pick one.
        }
        try {
            return one.bean().equals(manager.resolve(Set.<Bean<?>>of(one.bean(), other.bean())));
        } catch (AmbiguousResolutionException undecided) {
            return false;
        }
    }

    /** A cheap first test, which spares an application without alternatives all the others. */
    static boolean mayOutrank(Candidate one, Candidate other) {
        return other.rank().isBelow(one.rank()) || areAlternatives(one, other);
    }

    private static boolean areAlternatives(Candidate one, Candidate other) {
        return one.rank() == Rank.ALTERNATIVE
                && other.rank() == Rank.ALTERNATIVE
                && !one.bean().equals(other.bean());
    }
}
