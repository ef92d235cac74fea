package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.ObjectInput;
import dev.typebridge.internal.rest.input.ResolvedInput;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.problem.RestReason;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Notes which method a request goes to, and readies what its parameters need. It comes after every other filter, so
 * that nothing is read for a caller who is turned away.
 */
@Priority(MatchFilter.LAST)
public final class MatchFilter implements ContainerRequestFilter {

    static final int LAST = 1_000_000;

    private final Parts parts;
    private final Map<Class<?>, Map<Method, Endpoint>> endpoints = new ConcurrentHashMap<>();

    @Context
    private ResourceInfo matched;

    @Context
    private Providers providers;

    MatchFilter(Parts parts) {
        this.parts = parts;
    }

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        Exchange exchange = parts.exchanges().of(request);
        // Some UriInfos know the method, and a call of the injected proxy costs more than all conversions together.
        ResourceInfo resource = request.getUriInfo() instanceof ResourceInfo routed ? routed : matched;
        Endpoint endpoint = endpointOf(resource.getResourceClass(), resource.getResourceMethod());
        exchange.request().afterFilters(request, providers);
        exchange.matched(endpoint);
        parts.roles().check(endpoint, request);
        if (endpoint.hasResolverSlot()) {
            request.getHeaders().putSingle(ArgumentResolver.SLOT, "resolved");
        }
        // A locator's object has been bound already, but its form must still pass the interceptors and the limits.
        ObjectInput formInput =
                endpoint.formInput() != null ? endpoint.formInput() : exchange.attachment(ObjectInput.class);
        if (formInput != null
                && HeaderValue.contentTypeOf(request).isForm()
                && formInput.mayBindForm(exchange.request())) {
            parts.adapter().requests().runWhereBodyCanBeRead(() -> {
                new FormIntake(exchange, endpoint, formInput, parts.adapter().requests()).run();
                readyArguments(exchange, endpoint);
            });
            return;
        }

        readyArguments(exchange, endpoint);
    }

    private void readyArguments(Exchange exchange, Endpoint endpoint) {
        if (endpoint.bodyInput() != null) {
            readyBodyInput(exchange, endpoint.bodyInput());
        }
        parts.adapter().prepareArguments(exchange, endpoint, parts);
        if (!exchange.refusals().isEmpty()) {
            throw parts.sweep().answer(exchange);
        }
    }

    private void readyBodyInput(Exchange exchange, Input input) {
        ContainerRequestContext request = exchange.request().context();
        boolean wantsNoBody = !(input instanceof ResolvedInput resolved) || resolved.yieldsToBody();
        if (wantsNoBody
                && !HeaderValue.contentTypeOf(request).isForm()
                && parts.adapter().requests().hasBody(request)) {
            if (input instanceof ObjectInput) {
                // Binding would ignore the body, and the client would never learn that its values were lost.
                throw exchange.request()
                        .errors()
                        .refuseBody(
                                Response.Status.UNSUPPORTED_MEDIA_TYPE, Source.BODY, RestReason.NOT_A_FORM.refuse());
            }
            exchange.body(Exchange.Body.YIELDED, null);
            return;
        }
        parts.adapter().requests().forceReaderInterceptors(request);
    }

    private Endpoint endpointOf(@Nullable Class<?> type, @Nullable Method method) {
        if (type == null || method == null) {
            return Endpoint.NONE;
        }
        Endpoint known = endpoints.getOrDefault(type, Map.of()).get(method);
        if (known != null) {
            return known;
        }
        ResourceClass resource = parts.resources().of(type);
        Endpoint made = resource.method(method)
                .map(declared -> Endpoint.of(resource, declared, parts.inputs()))
                .orElse(Endpoint.NONE);
        return endpoints.computeIfAbsent(type, key -> new ConcurrentHashMap<>()).computeIfAbsent(method, key -> made);
    }
}
