package dev.typebridge.internal.rest.request;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the body of a request that is already refused, through the application's interceptors, for its mistakes. */
final class RefusedBodyReader {

    private final RecordedRequest request;
    private final Providers providers;
    private final Consumer<Exception> failures;
    private @Nullable Exception readerFailure;

    /** Only a reader's failures are passed on. */
    RefusedBodyReader(RecordedRequest request, Providers providers, Consumer<Exception> failures) {
        this.request = request;
        this.providers = providers;
        this.failures = failures;
    }

    /** An interceptor's {@code WebApplicationException} is the answer. After any other, the body counts as unread. */
    Optional<Object> read(TypeRef<?> type) {
        ContainerRequestContext context = request.context();
        try {
            if (context.getMediaType() == null) {
                return Optional.empty();
            }
            Object entity = new InterceptorChain(
                            request.readerInterceptors(), context, type, context.getEntityStream(), this::readEntity)
                    .proceed();
            return Optional.ofNullable(entity).filter(Types.boxed(type)::isInstance);
        } catch (IOException | RuntimeException e) {
            if (e.equals(readerFailure)) {
                failures.accept(e);
            } else if (e instanceof WebApplicationException refusal) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    @SuppressWarnings("unchecked")
    private @Nullable Object readEntity(InterceptorChain chain) throws IOException {
        Class<Object> raw = (Class<Object>) chain.getType();
        MessageBodyReader<Object> reader = providers.getMessageBodyReader(
                raw, chain.getGenericType(), chain.getAnnotations(), chain.getMediaType());
        try {
            return reader == null
                    ? null
                    : reader.readFrom(
                            raw,
                            chain.getGenericType(),
                            chain.getAnnotations(),
                            chain.getMediaType(),
                            chain.getHeaders(),
                            chain.getInputStream());
        } catch (IOException | RuntimeException e) {
            readerFailure = e;
            throw e;
        }
    }
}
