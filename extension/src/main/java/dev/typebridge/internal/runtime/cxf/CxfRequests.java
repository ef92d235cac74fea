package dev.typebridge.internal.runtime.cxf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.request.FormValues;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.rest.request.RequestValues;
import dev.typebridge.internal.rest.request.UrlEncoding;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.runtime.servlet.ServletForm;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** CXF has one message for each request, which is also the map of all that it knows about it. */
final class CxfRequests implements RequestAccess {

    /** The form's values, which CXF decodes as it uses them unless the next key says otherwise. */
    private static final String FORM = "org.apache.cxf.form_data";

    private static final String FORM_IS_DECODED = "org.apache.cxf.form_data.decoded";
    static final String MESSAGE = "org.apache.cxf.message.Message";
    private static final String QUERY = MESSAGE + ".QUERY_STRING";
    private static final String PATH = "org.apache.cxf.request.uri";
    private static final String PATH_VALUES = "jaxrs.template.parameters";
    private static final String REST_OF_PATH = "FINAL_MATCH_GROUP";
    private static final String SERVLET_REQUEST = "HTTP.REQUEST";

    /** Begins the keys under which the message keeps a source as it was before blank values were added. */
    private static final String AS_SENT = "dev.typebridge.sent.";

    private static final String JAXRS = "org.apache.cxf.jaxrs.";

    private final Invoker currentMessage;
    private final Invoker newFilterContext;
    private final Invoker providerFactory;
    private final Invoker interceptors;
    private final Invoker nameBindings;
    private final Invoker exchangeOf;

    CxfRequests(RuntimeInternals internals) {
        RuntimeInternals requests = internals.neededTo("read the values of a request");
        Class<?> message = requests.type(MESSAGE);
        this.currentMessage = requests.method("org.apache.cxf.phase.PhaseInterceptorChain", "getCurrentMessage");
        this.newFilterContext =
                requests.constructor(JAXRS + "impl.ContainerRequestContextImpl", message, boolean.class, boolean.class);
        RuntimeInternals bodies = internals.neededTo("run the application's reader interceptors");
        this.exchangeOf = bodies.method(message, "getExchange");
        this.providerFactory = bodies.method(JAXRS + "provider.ServerProviderFactory", "getInstance", message);
        this.interceptors = bodies.method(
                JAXRS + "provider.ProviderFactory",
                "createMessageBodyReaderInterceptor",
                Class.class,
                Type.class,
                Annotation[].class,
                MediaType.class,
                message,
                boolean.class,
                Set.class);
        this.nameBindings = bodies.method(JAXRS + "model.OperationResourceInfo", "getNameBindings");
    }

    @Override
    public @Nullable Object dispatch() {
        return currentMessage.invoke(null);
    }

    @SuppressWarnings("unchecked")
    Map<String, Object> message() {
        return (Map<String, Object>) Objects.requireNonNull(dispatch());
    }

    @Override
    public Optional<ContainerRequestContext> contextOf(Object dispatch) {
        return Optional.ofNullable((ContainerRequestContext) newFilterContext.invoke(null, dispatch, false, false));
    }

    /** The last in CXF's list only calls the reader. */
    @Override
    public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request) {
        Map<String, Object> message = message();
        Object operation = ((Map<?, ?>) Objects.requireNonNull(exchangeOf.invoke(message)))
                .get(JAXRS + "model.OperationResourceInfo");
        List<?> all = (List<?>) interceptors.invoke(
                providerFactory.invoke(null, message),
                null,
                null,
                null,
                null,
                message,
                false,
                nameBindings.invoke(operation));
        return all == null
                ? List.of()
                : all.subList(0, all.size() - 1).stream()
                        .map(ReaderInterceptor.class::cast)
                        .toList();
    }

    @Override
    public void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded) {
        MultivaluedMap<String, String> form = new MultivaluedHashMap<>();
        fields.forEach((name, values) -> values.forEach(
                value -> form.add(name, encoded.contains(name) ? URLEncoder.encode(value, UTF_8) : value)));
        message().put(FORM, form);
        message().put(FORM_IS_DECODED, true);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Map<String, List<String>> values(ContainerRequestContext request, Source source, boolean encoded) {
        if (message().get(AS_SENT + source + encoded) instanceof Map<?, ?> kept) {
            return (Map<String, List<String>>) kept;
        }
        return switch (source) {
            case MATRIX -> RequestValues.matrixOfAll(request.getUriInfo().getPathSegments(!encoded));
            case PATH -> pathValues(encoded);
            default -> RequestAccess.super.values(request, source, encoded);
        };
    }

    /** Unlike its {@code @PathParam}, CXF's {@code UriInfo} has only a variable's first value, with its matrix parameters. */
    @SuppressWarnings("unchecked")
    private Map<String, List<String>> pathValues(boolean encoded) {
        Map<String, List<String>> values =
                new LinkedHashMap<>((Map<String, List<String>>) message().getOrDefault(PATH_VALUES, Map.of()));
        values.remove(REST_OF_PATH);
        values.replaceAll((name, texts) -> texts.stream()
                .map(text -> text.indexOf(';') < 0 ? text : text.substring(0, text.indexOf(';')))
                .map(text -> encoded ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8))
                .toList());
        return values;
    }

    /** The stream comes first, since in CXF's servlet request a form's value hides the query's of the same name. */
    @Override
    public Optional<Map<String, ? extends List<?>>> form(ContainerRequestContext request) {
        return RequestAccess.super
                .form(request)
                .map(form ->
                        form.isEmpty() && HeaderValue.contentTypeOf(request).isUrlEncoded()
                                ? formWithoutStream(request)
                                : form);
    }

    private Map<String, ? extends List<?>> formWithoutStream(ContainerRequestContext request) {
        FormValues parsed = new FormValues(parsedForm(request).orElse(Map.of()));
        request.setEntityStream(
                new ByteArrayInputStream(UrlEncoding.of(parsed.texts(), RequestValues.charsetOf(request))));
        return parsed.all();
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> parsedForm(ContainerRequestContext request) {
        Object servletRequest = message().get(SERVLET_REQUEST);
        return servletRequest == null || HeaderValue.contentTypeOf(request).isMultipart()
                ? Optional.of(Map.of())
                : ServletForm.of(servletRequest, false);
    }

    /** Makes CXF see more values of a parameter than were sent, and tells whether it could. */
    @SuppressWarnings("unchecked")
    boolean addBlankValues(ContainerRequestContext request, ParamSpec spec, int present, int count) {
        Map<String, Object> message = message();
        keepAsSent(request, spec.source());
        String pair = URLEncoder.encode(spec.name(), UTF_8) + "=";
        List<String> blanks = Collections.nCopies(count, "");
        switch (spec.source()) {
            case QUERY ->
                message.merge(
                        QUERY, String.join("&", Collections.nCopies(count, pair)), (sent, more) -> sent + "&" + more);
            case MATRIX -> message.merge(PATH, (";" + pair).repeat(count), (sent, more) -> sent + (String) more);
            case PATH ->
                ((MultivaluedMap<String, String>) Objects.requireNonNull(message.get(PATH_VALUES)))
                        .addAll(spec.name(), blanks);
            case HEADER -> request.getHeaders().addAll(spec.name(), blanks);
            case FORM -> {
                if (message.get(FORM) instanceof MultivaluedMap<?, ?> parsed) {
                    ((MultivaluedMap<String, String>) parsed).addAll(spec.name(), blanks);
                } else {
                    request.setEntityStream(new SequenceInputStream(
                            request.getEntityStream(),
                            new ByteArrayInputStream(("&" + pair).repeat(count).getBytes(UTF_8))));
                }
            }
            default -> {
                // A cookie has one value at most.
                if (present + count > 1) {
                    return false;
                }
                request.getHeaders().add(HttpHeaders.COOKIE, pair);
            }
        }
        return true;
    }

    private void keepAsSent(ContainerRequestContext request, Source source) {
        for (boolean encoded : List.of(false, true)) {
            Map<String, List<String>> copy =
                    source == Source.HEADER ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
            values(request, source, encoded).forEach((name, values) -> copy.put(name, new ArrayList<>(values)));
            message().put(AS_SENT + source + encoded, copy);
        }
    }

    /** CXF has null for a bare key in a URI, and passes it over. */
    @Override
    public List<String> passedOn(Source source, List<String> values) {
        return source == Source.QUERY || source == Source.MATRIX
                ? values.stream().filter(Objects::nonNull).toList()
                : values;
    }
}
