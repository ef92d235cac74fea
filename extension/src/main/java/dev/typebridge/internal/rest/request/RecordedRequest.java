package dev.typebridge.internal.rest.request;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request's values by source and name, as the runtime's own parameters would see them. Each is read when asked for. */
public final class RecordedRequest {

    /** The property of a request whose arguments depend on its {@code Accept-Language}. */
    public static final String VARIES_BY_LANGUAGE = "dev.typebridge.varies";

    private final RequestAccess access;
    private final DefaultConverters converters;
    private ContainerRequestContext context;
    private @Nullable Providers providers;
    private @Nullable AcceptLanguage accepted;
    private @Nullable FormValues form;
    private boolean received;
    private boolean intercepted;

    public RecordedRequest(ContainerRequestContext context, RequestAccess access, DefaultConverters converters) {
        this.context = context;
        this.access = access;
        this.converters = converters;
    }

    /** Takes the request as some filters have left it. */
    public void changedTo(ContainerRequestContext filtered) {
        context = filtered;
        accepted = null;
    }

    /** Takes the request as all filters have left it. */
    public void afterFilters(ContainerRequestContext filtered, Providers known) {
        changedTo(filtered);
        providers = known;
    }

    public ContainerRequestContext context() {
        return context;
    }

    /** Gives the values of one parameter. A bare key has an empty one. */
    public List<String> values(Source source, String name, boolean encoded) {
        return withoutNulls(valuesAsGiven(source, name, encoded));
    }

    /** Does the same, but a bare key's value is null if it is so to the runtime. */
    public List<String> valuesAsGiven(Source source, String name, boolean encoded) {
        List<String> values = source == Source.FORM
                ? form().texts(name, encoded)
                : access.values(context, source, encoded).get(name);
        return values == null ? List.of() : access.passedOn(source, values);
    }

    /** Gives the names that a source has values for. */
    public Set<String> names(Source source, boolean encoded) {
        return (source == Source.FORM ? form().all() : access.values(context, source, encoded)).keySet();
    }

    /** Some runtimes give null for a key that has no equals sign. */
    public static List<String> withoutNulls(@Nullable List<String> values) {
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
            Map<String, ? extends List<?>> forParameters = form().all();
            // The runtime's own reading may not be in UTF-8.
            return received || forParameters.isEmpty()
                    ? forParameters
                    : access.parsedForm(context)
                            .filter(parsed -> !parsed.isEmpty())
                            .orElse(forParameters);
        }
        Map<String, List<String>> all = new LinkedHashMap<>();
        access.values(context, source, encoded).forEach((name, values) -> {
            if (source != Source.HEADER || !name.equalsIgnoreCase(ArgumentResolver.SLOT)) {
                all.put(name, withoutNulls(values));
            }
        });
        return all;
    }

    /** Gives the reader interceptors of the matched method, without Typebridge's own. */
    public List<ReaderInterceptor> readerInterceptors() {
        return access.readerInterceptors(context).stream()
                .filter(interceptor -> !ClassOrigins.KNOWN.isOfTypebridge(interceptor.getClass()))
                .toList();
    }

    /** Reads the body of a form that is bound into objects, to which the limits apply. */
    public ReceivedForm receiveForm(boolean hasInterceptors) {
        return new ReceivedForm(
                context, access, providers, new FormLimits(converters.settings().limits(), errors()), hasInterceptors);
    }

    /** Notes that the runtime has read the form through the interceptors before a method was matched. */
    public void formWasIntercepted() {
        intercepted = true;
    }

    /** Tells whether that is so, and then refuses a form in which the runtime has met bad bytes. */
    public boolean acceptInterceptedForm() {
        if (intercepted && form().hasReplacedBytes()) {
            throw new FormLimits(converters.settings().limits(), errors())
                    .malformedText(RequestValues.charsetOf(context));
        }
        return intercepted;
    }

    /** Takes what was parsed from a {@link ReceivedForm}. */
    public void useForm(FormValues parsed) {
        form = parsed;
        received = true;
    }

    public FormValues form() {
        return knowsForm() ? Objects.requireNonNull(form) : FormValues.NONE;
    }

    /** Reads the form if it can be known yet, and tells whether it could. */
    public boolean knowsForm() {
        if (form == null) {
            form = access.form(context).map(FormValues::new).orElse(null);
        }
        return form != null;
    }

    /** Reads the body as the runtime would, for a request that will not reach its method. Gives empty if it cannot. */
    public Optional<Object> readBody(TypeRef<?> type, Consumer<Exception> failures) {

        return providers == null ? Optional.empty() : new RefusedBodyReader(this, providers, failures).read(type);
    }

    /** Gives the locale of formats, for a value that depends on it. */
    public Locale locale() {
        return locale(true);
    }

    /** Does the same, and has the response say that it varies only if the locale matters. */
    public Locale locale(boolean matters) {
        if (matters) {
            context.setProperty(VARIES_BY_LANGUAGE, true);
        }
        return accepted().locale();
    }

    public Locale language() {
        return accepted().language();
    }

    public RequestErrors errors() {
        return new RequestErrors(converters.settings(), language());
    }

    private AcceptLanguage accepted() {
        if (accepted == null) {
            accepted = AcceptLanguage.of(context.getHeaders(), converters);
        }
        return accepted;
    }
}
