package dev.typebridge.internal.cdi;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Once;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets beans when they are first needed, and destroys those that belong to no context. It calls only what CDI Lite
 * has, but does not name {@code BeanContainer}, which TomEE 9 lacks.
 */
final class BeanReferences {

    private final BeanManager container;
    private final Deque<CreationalContext<?>> owned = new ConcurrentLinkedDeque<>();
    private final Map<Bean<?>, Supplier<Object>> dependents = new ConcurrentHashMap<>();
    private final Map<String, Supplier<Object>> proxies = new ConcurrentSkipListMap<>();

    BeanReferences(BeanManager container) {
        this.container = container;
    }

    boolean isProxied(Candidate candidate) {
        return container.isNormalScope(candidate.bean().getScope());
    }

    /** Gives the way to a bean as one of its types. A {@code @Dependent} bean has one instance, whatever the type. */
    Supplier<Object> to(Candidate candidate, Type type) {
        Bean<?> bean = candidate.bean();
        Supplier<Object> reference = new Once<>(() -> create(candidate, () -> reference(bean, type)));
        if (isProxied(candidate) && !isSurelyProxyable(candidate)) {
            proxies.put(candidate.name(), reference);
        }
        return bean.getScope() == Dependent.class && candidate.kind() != Candidate.Kind.SESSION
                ? dependents.computeIfAbsent(bean, key -> reference)
                : reference;
    }

    /**
     * Does the same for a bean that is asked during the deployment, when no request or session is there. An instance
     * outside any context then stands in.
     */
    Supplier<Object> inAnyContext(Candidate candidate, Type type) {
        Supplier<Object> contextual = to(candidate, type);
        Supplier<Object> standIn = new Once<>(() -> create(candidate, () -> instantiate(candidate.bean())));
        return () -> isActive(candidate.bean()) ? contextual.get() : standIn.get();
    }

    private Object reference(Bean<?> bean, Type type) {
        CreationalContext<?> context = container.createCreationalContext(null);
        owned.push(context);
        return container.getReference(bean, type, context);
    }

    private <T> Object instantiate(Bean<T> bean) {
        CreationalContext<T> context = container.createCreationalContext(bean);
        owned.push(context);
        return bean.create(context);
    }

    private boolean isActive(Bean<?> bean) {
        try {
            return container.getContext(bean.getScope()).isActive();
        } catch (ContextNotActiveException inactive) {
            return false;
        }
    }

    private static Object create(Candidate candidate, Supplier<@Nullable Object> creation) {
        Object instance;
        try {
            instance = creation.get();
        } catch (RuntimeException e) {
            // A constructor's IllegalArgumentException must not pass for bad input.
            throw new IllegalStateException("Cannot create " + candidate.name(), e);
        }
        if (instance == null) {
            throw new DeclarationException(candidate.name() + " produced null. Return an instance.");
        }
        return instance;
    }

    void destroyAll() {
        for (CreationalContext<?> context = owned.poll(); context != null; context = owned.poll()) {
            context.release();
        }
    }

    /** Gives the proxy of a class's bean, which creates nothing. */
    Optional<Object> normalScoped(Class<?> type) {
        return container.getBeans(type, Any.Literal.INSTANCE).stream()
                .filter(bean -> container.isNormalScope(bean.getScope())
                        || Stream.of(type.getAnnotations())
                                .anyMatch(
                                        kind -> kind.annotationType().getName().startsWith("jakarta.ejb.")))
                .findFirst()
                .map(bean -> container.getReference(bean, type, container.createCreationalContext(bean)));
    }

    /** Making a proxy takes milliseconds, so the container is asked only where the specification's rules leave doubt. */
    private static boolean isSurelyProxyable(Candidate candidate) {
        Class<?> type = candidate.type();
        if (candidate.kind() != Candidate.Kind.MANAGED
                || type == Object.class
                || Modifier.isFinal(type.getModifiers())) {
            return false;
        }
        for (Class<?> owner : Types.hierarchy(type)) {
            if (owner.isSealed() || (owner != Object.class && hasFinalMethod(owner))) {
                return false;
            }
        }
        // A constructor that is there only for the proxy may throw.
        Constructor<?>[] constructors = type.getDeclaredConstructors();
        return constructors.length == 1
                && constructors[0].getParameterCount() == 0
                && !Modifier.isPrivate(constructors[0].getModifiers());
    }

    private static boolean hasFinalMethod(Class<?> owner) {
        for (Method method : owner.getDeclaredMethods()) {
            if (Modifier.isFinal(method.getModifiers())) {
                return true;
            }
        }
        return false;
    }

    /** The container checks only the beans that are injected somewhere, which a converter need not be. */
    void reportUnproxyable(Problems problems) {
        proxies.forEach((name, proxy) -> {
            try {
                var unused = proxy.get();
            } catch (IllegalStateException e) {
                problems.add(
                        name,
                        "cannot be proxied, as its scope requires. Make the class and its methods non-final and give it"
                                + " a constructor without parameters, or make it @Dependent. " + e.getCause());
            }
        });
    }
}
