package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Jersey has one context of its request scope for each request. */
final class JerseyRequests implements RequestAccess {

    private static final String DECODED_FORM = "jersey.config.server.representation.decoded.form";
    private static final String ENCODED_FORM = "jersey.config.server.representation.form";
    private static final String SCOPE = "org.glassfish.jersey.process.internal.RequestScope";
    private static final String SERVER = "org.glassfish.jersey.server.";

    private final Function<Class<?>, @Nullable Object> instances;
    private final Class<?> scopeType;
    private final Invoker currentContext;
    private final Invoker endpointOf;
    private final Invoker interceptorsOf;
    private final Class<?> exceptionWrapper;

    /** The injection manager has none while features are configured. */
    private volatile @Nullable Object scope;

    JerseyRequests(Function<Class<?>, @Nullable Object> instances, RuntimeInternals internals) {
        this.instances = instances;
        this.scopeType = internals.neededTo("tell requests apart").type(SCOPE);
        this.currentContext = internals.neededTo("tell requests apart").method(scopeType, "current");
        RuntimeInternals bodies = internals.neededTo("run the application's reader interceptors");
        this.endpointOf = bodies.method(SERVER + "internal.routing.RoutingContext", "getEndpoint");
        this.interceptorsOf = bodies.method(SERVER + "model.ResourceMethodInvoker", "getReaderInterceptors");
        this.exceptionWrapper = bodies.type(SERVER + "internal.MappableExceptionWrapperInterceptor");
    }

    @Override
    public @Nullable Object dispatch() {
        try {
            if (scope == null) {
                scope = instances.apply(scopeType);
            }
            return currentContext.invoke(scope);
        } catch (IllegalStateException outsideAnyRequest) {
            return null;
        }
    }

    @Override
    public Optional<ContainerRequestContext> contextOf(Object dispatch) {
        try {
            return Optional.ofNullable((ContainerRequestContext) instances.apply(ContainerRequestContext.class));
        } catch (RuntimeException scopeWithoutRequest) {
            return Optional.empty();
        }
    }

    /** Leaves out the one that wraps exceptions for Jersey's own reading. */
    @Override
    public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request) {
        Object all = Objects.requireNonNull(interceptorsOf.invoke(endpointOf.invoke(request.getUriInfo())));
        return StreamSupport.stream(((Iterable<?>) all).spliterator(), false)
                .filter(each -> !exceptionWrapper.isInstance(each))
                .map(ReaderInterceptor.class::cast)
                .toList();
    }

    @Override
    public void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded) {
        Form form = new Form();
        fields.forEach(form.asMap()::addAll);
        request.setProperty(DECODED_FORM, form);
        request.removeProperty(ENCODED_FORM);
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> parsedForm(ContainerRequestContext request) {
        return request.getProperty(DECODED_FORM) instanceof Form form
                ? Optional.of(form.asMap())
                : Optional.of(Map.of());
    }

    /** Jersey shows this form to the application's interceptors, so it is not read ahead of them. */
    @Override
    public Optional<Map<String, ? extends List<?>>> form(ContainerRequestContext request) {
        if (request.getProperty(DECODED_FORM) instanceof Form form) {
            return Optional.of(form.asMap());
        }
        boolean isIntercepted = HeaderValue.contentTypeOf(request).isForm()
                && (endpointOf.invoke(request.getUriInfo()) == null
                        || readerInterceptors(request).stream()
                                .anyMatch(each -> !ClassOrigins.KNOWN.isOfTypebridge(each.getClass())));
        if (isIntercepted) {
            return Optional.empty();
        }
        if (request.getProperty(ENCODED_FORM) != null) {
            request.setEntityStream(body(request));
        }
        return RequestAccess.super.form(request);
    }

    /** Jersey rewinds a buffered body only for its own next read. */
    @Override
    public @Nullable InputStream body(ContainerRequestContext request) {
        InputStream stream = request.getEntityStream();
        if (stream instanceof ByteArrayInputStream buffered && buffered.available() == 0) {
            buffered.reset();
        }
        return stream;
    }

    /** With an empty stream Jersey goes straight to a reader, and JSON-B's would be chosen over ours. */
    @Override
    public void forceReaderInterceptors(ContainerRequestContext request) {
        if (!request.hasEntity()) {
            request.setEntityStream(new ByteArrayInputStream(new byte[1]));
        }
    }
}
