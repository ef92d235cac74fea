package dev.typebridge.internal.runtime.portable;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.rest.request.UrlEncoding;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For a runtime that cannot be asked: the first filter notes the request on its thread, and the response ends that. */
@PreMatching
@Priority(Integer.MIN_VALUE / 2)
public final class PortableRequests implements RequestAccess, ContainerRequestFilter {

    private static final String DISPATCH = "dev.typebridge.dispatch";

    private final Configuration configuration;

    /** Weak, since a request that ends in an unmapped exception passes no response filter. */
    @SuppressWarnings("ThreadLocalUsage") // One for each application.
    private final ThreadLocal<WeakReference<Object>> current = new ThreadLocal<>();

    PortableRequests(Configuration configuration) {
        this.configuration = configuration;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        request.setProperty(DISPATCH, request);
        current.set(new WeakReference<>(request));
    }

    /** An application's filter may have moved the request to another thread. */
    @Priority(999_999)
    public final class ThreadFollower implements ContainerRequestFilter, ContainerResponseFilter {

        @Override
        public void filter(ContainerRequestContext request) {
            current.set(new WeakReference<>(request.getProperty(DISPATCH)));
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            current.remove();
        }
    }

    @Override
    public @Nullable Object dispatch() {
        WeakReference<Object> noted = current.get();
        return noted == null ? null : noted.get();
    }

    @Override
    public Optional<ContainerRequestContext> contextOf(Object dispatch) {
        return Optional.of((ContainerRequestContext) dispatch);
    }

    /** No standard API tells which interceptors a method has, and reading a body past them would skip their checks. */
    @Override
    public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request) {
        Stream.concat(
                        configuration.getClasses().stream(),
                        configuration.getInstances().stream().map(Object::getClass))
                .filter(type ->
                        ReaderInterceptor.class.isAssignableFrom(type) && !ClassOrigins.KNOWN.isOfTypebridge(type))
                .findFirst()
                .ifPresent(type -> {
                    throw new DeclarationException(
                            "Typebridge cannot run " + type.getName() + " on this REST runtime, and"
                                    + " reads no body past it. Use a supported runtime, or make the interceptor a request filter.");
                });
        return List.of();
    }

    @Override
    public void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded) {
        request.setEntityStream(new ByteArrayInputStream(UrlEncoding.of(fields, UTF_8)));
    }
}
