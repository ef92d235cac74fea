package dev.typebridge.internal.runtime.quarkus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.rest.request.RequestValues;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Quarkus has one context for each request, and may take it from thread to thread. */
final class QuarkusRequests implements RequestAccess {

    private static final String SERVER = "org.jboss.resteasy.reactive.server.";
    private static final String FORM_DATA = SERVER + "core.multipart.FormData";
    private static final String FORM_VALUE = SERVER + "multipart.FormValue";

    private final Invoker currentRequest;
    private final QuarkusHandlers handlers;
    private final Invoker isBlockingAllowed;
    private final Invoker filterContext;
    private final Invoker interceptors;
    private final Invoker position;
    private final Invoker activateScope;
    private final Invoker formData;
    private final Invoker setFormData;
    private final Invoker newFormData;
    private final Invoker addValue;
    private final Invoker valuesOf;
    private final Invoker isFile;
    private final Invoker textOf;
    private final Invoker pathSegments;
    private final Class<?> formHandler;
    private final Object toWorker;
    private final Object toEventLoop;

    QuarkusRequests(Invoker currentRequest, QuarkusHandlers handlers, Class<?> requestType, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("read the values of a request");
        this.pathSegments = internals.method(requestType, "getPathSegments");
        this.formHandler = internals.type(SERVER + "handlers.FormBodyHandler");
        this.currentRequest = currentRequest;
        this.handlers = handlers;
        this.isBlockingAllowed = internals.method(SERVER + "core.BlockingOperationSupport", "isBlockingAllowed");
        this.filterContext = internals.method(requestType, "getContainerRequestContext");
        this.interceptors = internals.method(requestType, "getReaderInterceptors");
        this.position = internals.method(requestType, "getPosition");
        this.activateScope = internals.method(requestType, "requireCDIRequestScope");
        this.formData = internals.method(requestType, "getFormData");
        this.newFormData = internals.constructor(FORM_DATA, int.class);
        this.setFormData = internals.method(requestType, "setFormData", internals.type(FORM_DATA));
        this.addValue = internals.method(FORM_DATA, "add", String.class, String.class);
        this.valuesOf = internals.method(FORM_DATA, "get", String.class);
        this.isFile = internals.method(FORM_VALUE, "isFileItem");
        this.textOf = internals.method(FORM_VALUE, "getValue");
        Invoker workers = internals.method("io.quarkus.runtime.ExecutorRecorder", "getCurrent");
        Supplier<@Nullable Object> executor = () -> workers.invoke(null);
        this.toWorker = Objects.requireNonNull(internals
                .constructor(SERVER + "handlers.BlockingHandler", Supplier.class)
                .invoke(null, executor));
        this.toEventLoop = Objects.requireNonNull(
                internals.constructor(SERVER + "handlers.NonBlockingHandler").invoke(null));
    }

    @Override
    public @Nullable Object dispatch() {
        try {
            return currentRequest.invoke(null);
        } catch (RuntimeException outsideAnyRequest) {
            return null;
        }
    }

    @Override
    public Optional<ContainerRequestContext> contextOf(Object dispatch) {
        return Optional.ofNullable((ContainerRequestContext) filterContext.invoke(dispatch));
    }

    @Override
    public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request) {
        return interceptors.invoke(dispatch()) instanceof ReaderInterceptor[] all ? List.of(all) : List.of();
    }

    @Override
    public void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded) {
        Object form = newFormData.invoke(null, Integer.MAX_VALUE);
        fields.forEach((name, values) -> values.forEach(value -> addValue.invoke(form, name, value)));
        setFormData.invoke(dispatch(), form);
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> form(ContainerRequestContext request) {
        return formData().or(() -> canReadBody() ? RequestAccess.super.form(request) : Optional.empty());
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> parsedForm(ContainerRequestContext request) {
        return formData().or(() -> Optional.of(Map.of()));
    }

    private Optional<Map<String, ? extends List<?>>> formData() {
        if (!(formData.invoke(dispatch()) instanceof Iterable<?> names)) {
            return Optional.empty();
        }
        Map<String, List<?>> form = new LinkedHashMap<>();
        for (Object name : names) {
            form.put(
                    (String) name,
                    ((Collection<?>) Objects.requireNonNull(valuesOf.invoke(names, name)))
                            .stream()
                                    .map(value ->
                                            Objects.equals(isFile.invoke(value), true) ? value : textOf.invoke(value))
                                    .toList());
        }
        return Optional.of(form);
    }

    /** On the event loop, Quarkus receives the body only after the filters. */
    private boolean canReadBody() {
        return Objects.equals(isBlockingAllowed.invoke(null), true);
    }

    /** The request stays on the worker for Quarkus's own form parser, which reads a stream only there. */
    @Override
    public void runWhereBodyCanBeRead(BodyTask task) throws IOException {
        if (canReadBody()) {
            task.run();
            return;
        }
        Object request = Objects.requireNonNull(dispatch());
        int next = (Integer) Objects.requireNonNull(position.invoke(request));
        handlers.insert(request, Math.max(next, handlers.after(request, formHandler)), toEventLoop);
        handlers.insert(request, next, handlers.handlerFor(() -> {
            activateScope.invoke(request);
            task.run();
        }));
        handlers.insert(request, next, toWorker);
    }

    @Override
    public boolean hasBody(ContainerRequestContext request) {
        return canReadBody()
                ? RequestAccess.super.hasBody(request)
                : request.getLength() > 0 || request.getHeaderString("Transfer-Encoding") != null;
    }

    /** Its {@code UriInfo} has lost the matrix parameters, and has no values as they were sent, so those are encoded anew. */
    @Override
    @SuppressWarnings("unchecked")
    public Map<String, List<String>> values(ContainerRequestContext request, Source source, boolean encoded) {
        Map<String, List<String>> decoded = source == Source.MATRIX
                ? RequestValues.matrixOfAll((List<PathSegment>) Objects.requireNonNull(pathSegments.invoke(dispatch())))
                : RequestAccess.super.values(request, source, false);
        if (!encoded || source == Source.HEADER || source == Source.COOKIE) {
            return decoded;
        }
        Map<String, List<String>> anew = new LinkedHashMap<>(decoded);
        anew.replaceAll((name, values) -> values.stream()
                .map(value ->
                        value == null ? "" : URLEncoder.encode(value, UTF_8).replace("+", "%20"))
                .toList());
        return anew;
    }

    /** Quarkus takes an empty value for none, also in a string or a list. */
    @Override
    public List<String> passedOn(Source source, List<String> values) {
        return source == Source.MATRIX
                ? values
                : values.stream()
                        .filter(value -> value != null && !value.isEmpty())
                        .toList();
    }

    /** Once Quarkus has parsed the form, as it does for a locator, its stream would throw. */
    @Override
    public @Nullable InputStream body(ContainerRequestContext request) {
        return formData.invoke(dispatch()) != null ? null : request.getEntityStream();
    }
}
