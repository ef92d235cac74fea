package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.binding.input.Source;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reaches the request that the calling thread works on, and its body. The defaults use the standard API alone. */
public interface RequestAccess {

    /** Work that reads a request's body. */
    interface BodyTask {
        void run() throws IOException;
    }

    /**
     * Gives an object that stands for this pass of a request through the runtime, or null outside any. A forwarded
     * request has another one, although its properties are the same.
     */
    @Nullable
    Object dispatch();

    /** Gives the request of a {@link #dispatch}, also before any filter has seen it. */
    Optional<ContainerRequestContext> contextOf(Object dispatch);

    /** Gives the values of a source other than the form, as the runtime has decoded them. A bare key's may be null. */
    default Map<String, List<String>> values(ContainerRequestContext request, Source source, boolean encoded) {
        return switch (source) {
            case QUERY -> request.getUriInfo().getQueryParameters(!encoded);
            case PATH -> request.getUriInfo().getPathParameters(!encoded);
            case HEADER -> request.getHeaders();
            case COOKIE -> RequestValues.cookiesOf(request);
            case MATRIX -> RequestValues.matrixOfLast(request.getUriInfo().getPathSegments(!encoded));
            default -> Map.of();
        };
    }

    /** Gives those of a name's values that the runtime passes to a parameter. */
    default List<String> passedOn(Source source, List<String> values) {
        return values;
    }

    /**
     * Gives the form as the runtime's {@code @FormParam}s get it, and leaves it readable for them. A value that is no
     * string is a file.
     *
     * @return empty if only the runtime can read it, and has yet to
     */
    default Optional<Map<String, ? extends List<?>>> form(ContainerRequestContext request) {
        return HeaderValue.contentTypeOf(request).isMultipart()
                ? Optional.empty()
                : Optional.of(RequestValues.bufferedForm(request));
    }

    /** Gives the form that was parsed by whoever has used up the stream, or empty if that parser has refused it. */
    default Optional<Map<String, ? extends List<?>>> parsedForm(ContainerRequestContext request) {
        return Optional.of(Map.of());
    }

    /** Gives a way to put a form back where the application would find it, or empty if reading the stream loses it. */
    default Optional<Consumer<Map<String, List<String>>>> formRestorer() {
        return Optional.of(fields -> {});
    }

    /** Tells whether a request has a body, and leaves the body as it was. */
    default boolean hasBody(ContainerRequestContext request) {
        return RequestValues.peeksBody(request);
    }

    /** Gives the interceptors that the runtime would run for the body of the matched method, in their order. */
    List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request);

    /**
     * Gives the runtime the values for its {@code @FormParam}s, so that it does not parse the body.
     *
     * @param encoded the names that are declared {@code @Encoded}
     */
    void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded);

    /** Gives the body from its start, if that is still to be had. */
    default @Nullable InputStream body(ContainerRequestContext request) {
        return request.getEntityStream();
    }

    /** Makes sure that the reader interceptors run for the entity parameter, even if the request has no body. */
    default void forceReaderInterceptors(ContainerRequestContext request) {}

    /** Runs a task of the last request filter on a thread that may wait for the body, before the request goes on. */
    default void runWhereBodyCanBeRead(BodyTask task) throws IOException {
        task.run();
    }
}
