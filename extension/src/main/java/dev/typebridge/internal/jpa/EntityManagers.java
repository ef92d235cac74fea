package dev.typebridge.internal.jpa;

import dev.typebridge.DeclarationException;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.persistence.EntityManager;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The application's entity manager bean. */
final class EntityManagers {

    private static final String PRODUCER = "\"@Produces @PersistenceContext EntityManager entityManager;\"";

    private final BeanManager beans;
    private final Bean<?> bean;

    private EntityManagers(BeanManager beans, Bean<?> bean) {
        this.beans = beans;
        this.bean = bean;
    }

    /**
     * Finds the bean, and creates nothing.
     *
     * @param discovered the managers of the whole application: on Payara, a library does not see those of its WAR
     * @param qualifier {@code Annotation.class} for the default bean, or else the only one
     */
    static EntityManagers of(BeanManager beans, Collection<Bean<?>> discovered, Class<? extends Annotation> qualifier) {
        Set<Bean<?>> visible = beans.getBeans(EntityManager.class, Any.Literal.INSTANCE);
        boolean isNamed = qualifier != Annotation.class;
        Class<?> wanted = isNamed ? qualifier : Default.class;
        Set<Bean<?>> candidates = Stream.of(
                        having(wanted, visible),
                        having(wanted, discovered),
                        isNamed ? Set.<Bean<?>>of() : visible,
                        isNamed ? Set.<Bean<?>>of() : Set.copyOf(discovered))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(Set.of());
        if (candidates.isEmpty()) {
            throw new DeclarationException("@Lookup needs an EntityManager bean"
                    + (isNamed ? " with @" + qualifier.getSimpleName() : "")
                    + ", and there is none. Declare one in a bean, as in " + PRODUCER);
        }
        try {
            return new EntityManagers(beans, beans.resolve(candidates));
        } catch (AmbiguousResolutionException several) {
            throw new DeclarationException(
                    "@Lookup could use any of " + candidates.size() + " EntityManager beans. Give one a qualifier of"
                            + " its own, and name that, as in @Lookup(qualifier = Archive.class).",
                    several);
        }
    }

    private static Set<Bean<?>> having(Class<?> qualifier, Collection<Bean<?>> beans) {
        return beans.stream()
                .filter(bean -> bean.getQualifiers().stream().anyMatch(qualifier::isInstance))
                .collect(Collectors.toSet());
    }

    /** A {@code @Dependent} manager may not be safe for threads, so each piece of work has its own. */
    <R> R with(Function<EntityManager, R> work) {
        CreationalContext<?> context = beans.createCreationalContext(null);
        try {
            return work.apply((EntityManager) beans.getReference(bean, EntityManager.class, context));
        } catch (IllegalArgumentException e) {
            // This is how JPA refuses a class of another persistence unit, and it must not pass for bad input.
            throw new IllegalStateException("@Lookup cannot use " + bean, e);
        } finally {
            context.release();
        }
    }
}
