package dev.typebridge.internal.json.rest;

import dev.typebridge.TypeRef;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lets a resolver ask what a runtime would use without it. Runtimes go on to the next resolver after a null. */
final class OtherResolvers {

    @SuppressWarnings("ThreadLocalUsage") // One for each resolver.
    private final ThreadLocal<Boolean> asking = new ThreadLocal<>();

    private final Configuration configuration;
    private final Map<Class<?>, Boolean> takenOnClient = new ConcurrentHashMap<>();

    OtherResolvers(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Tells whether the resolver must leave the answer to the others. */
    boolean answerFor(Class<?> kind) {
        return asking.get() != null || takenOnClient.computeIfAbsent(kind, this::clientHasResolverOf);
    }

    private boolean isOfServer() {
        return configuration.getRuntimeType() != RuntimeType.CLIENT;
    }

    <T> Optional<T> ask(Supplier<Optional<T>> question) {
        asking.set(true);
        try {
            return question.get();
        } finally {
            asking.remove();
        }
    }

    /** Gives the runtime's providers on a server. A client does not inject them, or injects those of a server. */
    private Optional<Providers> onServer(Providers injected) {
        return isOfServer() ? Optional.ofNullable(injected) : Optional.empty();
    }

    <T> Optional<T> resolved(Providers injected, Class<T> kind, Class<?> type) {
        return onServer(injected)
                .map(providers -> providers.getContextResolver(kind, MediaType.APPLICATION_JSON_TYPE))
                .map(resolver -> resolver.getContext(type));
    }

    /** Gives the provider with which a server writes a type as JSON. */
    Optional<Object> writerOf(Providers injected, Class<?> type) {
        return onServer(injected)
                .map(all -> all.getMessageBodyWriter(type, type, new Annotation[0], MediaType.APPLICATION_JSON_TYPE));
    }

    private boolean clientHasResolverOf(Class<?> kind) {
        return configuration.getRuntimeType() == RuntimeType.CLIENT
                && Stream.<Class<?>>concat(
                                configuration.getClasses().stream(),
                                configuration.getInstances().stream().map(Object::getClass))
                        .filter(ContextResolver.class::isAssignableFrom)
                        .filter(each -> !each.getPackageName().equals(OtherResolvers.class.getPackageName()))
                        .anyMatch(each -> TypeRef.of(each)
                                        .typeArgument(ContextResolver.class, 0)
                                        .rawType()
                                == kind);
    }
}
