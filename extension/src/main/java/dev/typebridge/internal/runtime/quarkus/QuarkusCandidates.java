package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.cdi.Candidate;
import dev.typebridge.internal.cdi.Candidate.Rank;
import dev.typebridge.internal.cdi.StereotypeAnnotations;
import dev.typebridge.internal.engine.ConverterOrigin;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Describes a bean at run time, when a container without portable extensions no longer has its annotated form. */
final class QuarkusCandidates {

    private QuarkusCandidates() {}

    static Optional<Candidate> of(Bean<?> bean) {
        Class<?> owner = bean.getBeanClass();
        if (owner.getName().startsWith("dev.typebridge.internal.") || owner.isInterface() || Types.isJdk(owner)) {
            return Optional.empty();
        }
        int ofClass = StereotypeAnnotations.priorityIn(List.of(owner.getAnnotations()))
                .orElse(ConverterOrigin.DEFAULT_PRIORITY);
        if (bean.getTypes().stream().anyMatch(type -> GenericTypeReflector.erase(type) == owner)) {
            return Optional.of(
                    new Candidate(bean, owner, owner.getName(), ofClass, rankOf(bean), false, Candidate.Kind.MANAGED));
        }
        Class<?> produced = bean.getTypes().stream()
                .<Class<?>>map(GenericTypeReflector::erase)
                .reduce(Object.class, (one, other) -> one.isAssignableFrom(other) ? other : one);
        return Optional.of(new Candidate(
                bean,
                produced,
                "a producer of " + produced.getSimpleName() + " in " + owner.getName(),
                priorityOfProducer(bean).orElse(ofClass),
                rankOf(bean),
                false,
                Candidate.Kind.PRODUCED));
    }

    private static Rank rankOf(Bean<?> bean) {
        if (quarkusProperty(bean, "isDefaultBean", Boolean.class).orElse(false)) {
            return Rank.DEFAULT;
        }
        Bean<?> declaring =
                quarkusProperty(bean, "getDeclaringBean", Bean.class).orElse(bean);
        return Rank.of(bean.isAlternative() || declaring.isAlternative());
    }

    private static OptionalInt priorityOfProducer(Bean<?> bean) {
        // Quarkus gives 0 for a bean without a priority.
        int own = quarkusProperty(bean, "getPriority", Integer.class).orElse(0);
        List<Annotation> ofStereotypes = bean.getStereotypes().stream()
                .flatMap(stereotype -> Stream.of(stereotype.getAnnotations()))
                .toList();
        return own != 0 ? OptionalInt.of(own) : StereotypeAnnotations.priorityIn(ofStereotypes);
    }

    /** Reads what the beans of Quarkus tell, and the standard API does not. */
    private static <T> Optional<T> quarkusProperty(Bean<?> bean, String getter, Class<T> type) {
        try {
            return Optional.ofNullable(
                            Invoker.of(bean.getClass().getMethod(getter)).invoke(bean))
                    .map(type::cast);
        } catch (NoSuchMethodException anotherContainer) {
            return Optional.empty();
        }
    }
}
