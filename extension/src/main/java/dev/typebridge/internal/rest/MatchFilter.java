package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.RequiredParams;
import dev.typebridge.internal.rest.input.ResolverExtractor;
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

    private final BridgeContext bridge;
    private final Map<Class<?>, Map<Method, Endpoint>> endpoints = new ConcurrentHashMap<>();

    @Context
    private ResourceInfo matched;

    @Context
    private Providers providers;

    MatchFilter(BridgeContext bridge) {
        this.bridge = bridge;
    }

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        RequestState state = bridge.currentRequest().of(request);
        // Some UriInfos know the method, and a call of the injected proxy costs more than all conversions together.
        ResourceInfo resource = request.getUriInfo() instanceof ResourceInfo routed ? routed : matched;
        Endpoint endpoint = endpointOf(resource.getResourceClass(), resource.getResourceMethod());
        state.request().afterFilters(request, providers);
        state.matched(endpoint);
        bridge.roles().check(endpoint, request);
        if (endpoint.hasMarker()) {
            request.getHeaders().putSingle(ArgumentResolver.SLOT, "resolved");
        }
        ObjectExtractor formExtractor = formExtractorOf(endpoint, state);
        ParamExtractor formReader = formExtractor != null
                        && HeaderValue.contentTypeOf(request).isForm()
                        && formExtractor.mayBindForm(state.request())
                ? formExtractor
                : RequiredParams.ofMultipart(endpoint, request).orElse(null);
        if (formReader != null) {
            bridge.adapter().requests().runWhereBodyCanBeRead(() -> {
                new FormIntake(state, endpoint, formReader, bridge.adapter().requests()).run();
                readyArguments(state, endpoint);
            });
            return;
        }

        readyArguments(state, endpoint);
    }

    /** A locator's object has been bound already, but its form must still pass the interceptors, once. */
    private static @Nullable ObjectExtractor formExtractorOf(Endpoint endpoint, RequestState state) {
        if (endpoint.formExtractor() != null) {
            return endpoint.formExtractor();
        }
        ObjectExtractor ofLocator = state.attachment(ObjectExtractor.class);
        return ofLocator == null || state.request().acceptInterceptedForm() ? null : ofLocator;
    }

    private void readyArguments(RequestState state, Endpoint endpoint) {
        if (endpoint.bodyExtractor() != null) {
            readyBodyExtractor(state, endpoint.bodyExtractor());
        }
        RequiredParams.check(state, endpoint);
        bridge.adapter().prepareArguments(state, endpoint, bridge);
        if (!state.refusals().isEmpty()) {
            throw bridge.errorCollector().answer(state);
        }
    }

    private void readyBodyExtractor(RequestState state, ParamExtractor extractor) {
        ContainerRequestContext request = state.request().context();
        boolean wantsNoBody = !(extractor instanceof ResolverExtractor resolved) || resolved.yieldsToBody();
        if (wantsNoBody
                && !HeaderValue.contentTypeOf(request).isForm()
                && bridge.adapter().requests().hasBody(request)) {
            if (extractor instanceof ObjectExtractor) {
                // Binding would ignore the body, and the client would never learn that its values were lost.
                throw state.request()
                        .errors()
                        .refuseBody(
                                Response.Status.UNSUPPORTED_MEDIA_TYPE, Source.BODY, RestReason.NOT_A_FORM.refuse());
            }
            state.body(RequestState.Body.YIELDED, null);
            return;
        }
        bridge.adapter().requests().forceReaderInterceptors(request);
    }

    private Endpoint endpointOf(@Nullable Class<?> type, @Nullable Method method) {
        if (type == null || method == null) {
            return Endpoint.NONE;
        }
        Endpoint known = endpoints.getOrDefault(type, Map.of()).get(method);
        if (known != null) {
            return known;
        }
        ResourceClass resource = bridge.resources().of(type);
        Endpoint made = resource.method(method)
                .map(declared -> Endpoint.of(resource, declared, bridge.extractors()))
                .orElse(Endpoint.NONE);
        return endpoints.computeIfAbsent(type, key -> new ConcurrentHashMap<>()).computeIfAbsent(method, key -> made);
    }
}
