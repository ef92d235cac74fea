package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.arguments.ArgumentAccess;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Quarkus takes a container that it does not know, and any in a cookie, for one value, and leaves it null if the first
 * that was sent is empty. In a {@code @BeanParam} it fills the containers that it knows value by value. One more handler
 * in the request's chain can correct both.
 */
final class QuarkusArguments implements ArgumentAccess {

    private static final Set<Class<?>> KNOWN = Set.of(List.class, Set.class, SortedSet.class);

    private final Invoker currentRequest;
    private final Invoker parameters;
    private final QuarkusProxies proxies;
    private final Class<?> parameterHandler;
    private final QuarkusHandlers handlers;

    QuarkusArguments(Invoker currentRequest, QuarkusHandlers handlers, Class<?> requestType, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("fill collections");
        this.currentRequest = currentRequest;
        this.handlers = handlers;
        this.parameters = internals.method(requestType, "getParameters");
        this.parameterHandler = internals.type("org.jboss.resteasy.reactive.server.handlers.ParameterHandler");
        this.proxies = new QuarkusProxies(internals);
    }

    /** Tells whether Quarkus can make each container around a parameter's values. */
    static boolean knowsContainersOf(ParamSpec spec) {
        List<TypeRef<?>> layers = spec.layers();
        return layers.subList(0, layers.size() - 1).stream()
                .map(TypeRef::rawType)
                .allMatch(type -> KNOWN.contains(type) || type.isArray() || type == Optional.class);
    }

    @Override
    public boolean misfills(ParamSpec spec, boolean isMember) {
        Class<?> type = spec.type().rawType();
        return Types.isContainer(type)
                && type != Optional.class
                && !Map.class.isAssignableFrom(type)
                && (spec.source() == Source.COOKIE || (!type.isArray() && (isMember || !KNOWN.contains(type))));
    }

    @Override
    public boolean beforeCall(Consumer<List<@Nullable Object>> action) {
        Object request = Objects.requireNonNull(currentRequest.invoke(null));
        int at = handlers.after(request, parameterHandler);
        if (at > 0) {
            handlers.insert(
                    request,
                    at,
                    handlers.handlerFor(() -> action.accept(
                            Arrays.asList((Object[]) Objects.requireNonNull(parameters.invoke(request))))));
        }
        return at > 0;
    }

    /** Quarkus adds whatever it gets, and a sorted set takes no null. */
    @Override
    public Object standIn() {
        return "";
    }

    @Override
    public Object unwrap(Object bean) {
        return proxies.unwrap(bean);
    }
}
