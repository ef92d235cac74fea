package dev.typebridge.internal.cdi;

import dev.typebridge.internal.engine.Origin;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import jakarta.enterprise.inject.spi.Bean;
import java.util.Objects;
import java.util.Optional;

/** Describes a bean at run time, when a container without portable extensions no longer has its annotated form. */
final class LiteCandidates {

    private LiteCandidates() {}

    static Optional<Candidate> of(Bean<?> bean) {
        Class<?> owner = bean.getBeanClass();
        if (owner.getName().startsWith("dev.typebridge.internal.") || owner.isInterface() || Types.isJdk(owner)) {
            return Optional.empty();
        }
        int ofClass = Origin.priorityOf(owner).orElse(Origin.DEFAULT_PRIORITY);
        if (bean.getTypes().stream().anyMatch(type -> GenericTypeReflector.erase(type) == owner)) {
            return Optional.of(
                    new Candidate(bean, owner, owner.getName(), ofClass, bean.isAlternative(), Candidate.Kind.MANAGED));
        }
        Class<?> produced = bean.getTypes().stream()
                .<Class<?>>map(GenericTypeReflector::erase)
                .reduce(Object.class, (one, other) -> one.isAssignableFrom(other) ? other : one);
        int priority = priorityOf(bean);
        return Optional.of(new Candidate(
                bean,
                produced,
                "a producer of " + produced.getSimpleName() + " in " + owner.getName(),
                priority != 0 ? priority : ofClass,
                bean.isAlternative(),
                Candidate.Kind.PRODUCED));
    }

    /** The beans of Quarkus tell their priority, which is 0 if they have none; the standard API does not. */
    private static int priorityOf(Bean<?> bean) {
        try {
            return (Integer) Objects.requireNonNull(
                    Invoker.of(bean.getClass().getMethod("getPriority")).invoke(bean));
        } catch (NoSuchMethodException anotherContainer) {
            return 0;
        }
    }
}
