package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.request.FormValues;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.request.InterceptorChain;
import dev.typebridge.internal.rest.request.ReceivedForm;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a form that is bound into objects, through the application's reader interceptors, and tells the runtime what it
 * needs for the method's {@code @FormParam}s. To the interceptors the bound object is the entity.
 */
final class FormIntake {

    private final RequestState state;
    private final Endpoint endpoint;
    private final RequestAccess access;
    private final ParamExtractor extractor;

    /** What is wrong with the form as a whole. */
    private @Nullable InvalidRequestException malformed;

    FormIntake(RequestState state, Endpoint endpoint, ParamExtractor extractor, RequestAccess access) {
        this.state = state;
        this.endpoint = endpoint;
        this.access = access;
        this.extractor = extractor;
    }

    void run() throws IOException {
        RecordedRequest request = state.request();
        List<ReaderInterceptor> interceptors = request.readerInterceptors();
        try (ReceivedForm received = request.receiveForm(!interceptors.isEmpty())) {
            if (interceptors.isEmpty() || received.isAbsent()) {
                request.useForm(received.parse());
            } else {
                intercept(interceptors, received);
            }
            received.keep(request.form());
        }
        shareWithRuntime(!interceptors.isEmpty());
    }

    /** Mistakes wait until the interceptors have returned, since one may check a signature only then. */
    private void intercept(List<ReaderInterceptor> interceptors, ReceivedForm received) throws IOException {
        ContainerRequestContext request = state.request().context();
        state.request().useForm(FormValues.NONE);
        Object entity = null;
        try {
            entity = new InterceptorChain(
                            interceptors,
                            request,
                            extractor.spec().type(),
                            received.stream(),
                            chain -> bind(received, chain))
                    .proceed();
        } catch (NullPointerException e) {
            // An interceptor that works on the entity has met the null which stands for a refused one.
            if (malformed == null && !state.refusals().containsKey(extractor)) {
                throw e;
            }
        }
        if (malformed != null) {
            throw malformed;
        }
        state.replace(extractor, entity);
    }

    private @Nullable Object bind(ReceivedForm received, InterceptorChain chain) {
        try {
            state.request().useForm(received.parse(chain.getInputStream(), chain.contentType()));
        } catch (InvalidRequestException refusal) {
            malformed = refusal;
            return null;
        }
        try {
            return state.read(extractor);
        } catch (InvalidRequestException refusal) {
            state.refused(extractor, refusal);
            return null;
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }

    /**
     * The text fields of a multipart form reach the converters only as a url-encoded form, which it becomes unless a
     * parameter needs the parts themselves. And the runtime must not parse again what interceptors have been through.
     */
    private void shareWithRuntime(boolean intercepted) {
        ContainerRequestContext request = state.request().context();
        List<ParamSpec> fields = endpoint.entries().stream()
                .map(entry -> entry.declaration().spec())
                .filter(spec -> spec.source() == Source.FORM)
                .toList();
        if (HeaderValue.contentTypeOf(request).isMultipart()) {
            if (!endpoint.readsOnlyFormTexts()) {
                return;
            }
            request.getHeaders()
                    .putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED + ";charset=UTF-8");
            request.getHeaders().putSingle(HttpHeaders.CONTENT_LENGTH, "0");
            request.setEntityStream(InputStream.nullInputStream());
        } else if (!intercepted || fields.isEmpty()) {
            return;
        }
        Map<String, List<String>> texts = state.request().form().texts();
        // A part of any type is text to a parameter that wants text.
        fields.stream()
                .filter(spec -> !texts.containsKey(spec.name()))
                .forEach(spec -> texts.put(spec.name(), state.request().values(Source.FORM, spec.name(), false)));
        texts.values().removeIf(List::isEmpty);
        access.setForm(
                request,
                texts,
                fields.stream().filter(ParamSpec::encoded).map(ParamSpec::name).collect(Collectors.toSet()));
    }
}
