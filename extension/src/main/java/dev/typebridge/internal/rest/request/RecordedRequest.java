package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.rest.problem.Errors;
import dev.typebridge.internal.rest.vendor.RequestAccess;
import dev.typebridge.internal.rest.vendor.Vendor;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request's values by source and name, as the runtime's own parameters would see them. Each is read when asked for. */
public final class RecordedRequest {

    private final Vendor vendor;
    private final View converters;
    private ContainerRequestContext context;
    private Forms forms;
    private @Nullable AcceptLanguage accepted;
    private @Nullable FormValues form;
    private boolean received;
    private Map<List<Object>, Map<String, List<String>>> kept = Map.of();

    public RecordedRequest(ContainerRequestContext context, Vendor vendor, RequestAccess access, View converters) {
        this.context = context;
        this.vendor = vendor;
        this.converters = converters;
        this.forms = new Forms(access, ServletParameters.NONE, null);
    }

    /** Takes the request as some filters have left it. */
    public void changedTo(ContainerRequestContext filtered) {
        context = filtered;
        accepted = null;
    }

    /** Takes the request as all filters have left it. */
    public void afterFilters(ContainerRequestContext filtered, Forms reader) {
        changedTo(filtered);
        forms = reader;
    }

    public ContainerRequestContext context() {
        return context;
    }

    public List<String> values(Source source, String name, boolean encoded) {
        List<String> values = source == Source.FORM
                ? form().texts(name, encoded)
                : texts(source, encoded).get(name);
        return vendor.dropsEmptyValues() && source != Source.MATRIX
                ? withoutNulls(values).stream()
                        .filter(value -> !value.isEmpty())
                        .toList()
                : withoutNulls(values);
    }

    /** Some runtimes give null for a key that has no equals sign. */
    private static List<String> withoutNulls(@Nullable List<String> values) {
        if (values == null) {
            return List.of();
        }
        for (String value : values) {
            if (value == null) {
                return values.stream()
                        .map(text -> Objects.requireNonNullElse(text, ""))
                        .toList();
            }
        }
        return values;
    }

    /** Gives all values of a source: strings, and for a multipart form also its files. */
    public Map<String, ? extends List<?>> all(Source source, boolean encoded) {
        if (source == Source.FORM) {
            return form().all();
        }
        Map<String, List<String>> all = new LinkedHashMap<>();
        texts(source, encoded).forEach((name, values) -> {
            if (source != Source.HEADER || !name.equalsIgnoreCase(ArgumentResolver.SLOT)) {
                all.put(name, withoutNulls(values));
            }
        });
        return all;
    }

    /** Keeps a source's values as they are now, whatever is later added to the request. */
    public void keep(Source source) {
        kept = new HashMap<>(kept);
        for (boolean encoded : List.of(false, true)) {
            Map<String, List<String>> copy =
                    source == Source.HEADER ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
            texts(source, encoded).forEach((name, values) -> copy.put(name, new ArrayList<>(withoutNulls(values))));
            kept.put(List.of(source, encoded), copy);
        }
    }

    private Map<String, List<String>> texts(Source source, boolean encoded) {
        Map<String, List<String>> earlier = kept.isEmpty() ? null : kept.get(List.of(source, encoded));
        if (earlier != null) {
            return earlier;
        }
        if (encoded && !vendor.keepsEncodedValues() && source != Source.HEADER && source != Source.COOKIE) {
            Map<String, List<String>> anew = new LinkedHashMap<>();
            texts(source, false)
                    .forEach((name, values) -> anew.put(
                            name,
                            withoutNulls(values).stream()
                                    .map(value ->
                                            URLEncoder.encode(value, UTF_8).replace("+", "%20"))
                                    .toList()));
            return anew;
        }
        return switch (source) {
            case COOKIE -> cookies();
            case QUERY -> context.getUriInfo().getQueryParameters(!encoded);
            case PATH -> vendor.pathValues(context.getUriInfo(), encoded);
            case HEADER -> context.getHeaders();
            case MATRIX -> matrix(vendor.pathSegments(context.getUriInfo(), encoded));
            default -> Map.of();
        };
    }

    private Map<String, List<String>> cookies() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        context.getCookies().forEach((name, cookie) -> values.put(name, Collections.singletonList(cookie.getValue())));
        return values;
    }

    private Map<String, List<String>> matrix(List<PathSegment> segments) {
        if (!vendor.readsMatrixOfAllSegments()) {
            return segments.isEmpty()
                    ? Map.of()
                    : segments.get(segments.size() - 1).getMatrixParameters();
        }
        MultivaluedMap<String, String> all = new MultivaluedHashMap<>();
        segments.forEach(segment -> segment.getMatrixParameters().forEach(all::addAll));
        return all;
    }

    /** Gives the reader interceptors of the matched method, without Typebridge's own. */
    public List<ReaderInterceptor> readerInterceptors() {
        return forms.access().readerInterceptors(context).stream()
                .filter(interceptor -> !Vendor.isOwnClass(interceptor.getClass()))
                .toList();
    }

    /** Reads the body of a form that is bound into objects, to which the limits apply. */
    public ReceivedForm receiveForm(boolean intercepted) {
        return new ReceivedForm(
                context, forms, new FormLimits(converters.settings().limits(), errors()), intercepted);
    }

    /** Takes what was parsed from a {@link ReceivedForm}. */
    public void useForm(FormValues parsed) {
        form = parsed;
        received = true;
    }

    /** Gives the form. Where the runtime takes the stream, the first call must come before it does. */
    public FormValues form() {
        if (form == null) {
            form = forms.read(context);
        }
        return form;
    }

    /**
     * Tells whether the form's values are known. They are not of a multipart form that only the runtime reads, nor of one
     * that it has yet to show to the application's interceptors.
     */
    public boolean knowsForm() {
        RequestAccess access = forms.access();
        HeaderValue type = HeaderValue.contentTypeOf(context);
        if (received || !type.isForm() || access.parsedForm(context).isPresent()) {
            return true;
        }
        return !type.isMultipart()
                && (!access.interceptsFormParams() || readerInterceptors().isEmpty());
    }

    /** Reads the body as the runtime would, for a request that will not reach its method. Gives empty if it cannot. */
    public Optional<Object> readBody(TypeRef<?> type, Consumer<Exception> failures) {
        Providers providers = forms.providers();
        return providers == null ? Optional.empty() : new SweptBody(this, providers, failures).read(type);
    }

    public Locale locale() {
        return accepted().locale();
    }

    public Locale language() {
        return accepted().language();
    }

    public Errors errors() {
        return new Errors(converters.settings(), language());
    }

    private AcceptLanguage accepted() {
        if (accepted == null) {
            accepted = AcceptLanguage.of(context.getHeaders(), converters);
        }
        return accepted;
    }
}
