package dev.typebridge.internal.runtime.resteasy;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.request.FormValues;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.rest.request.RequestValues;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.runtime.servlet.Latin1Forms;
import dev.typebridge.internal.runtime.servlet.ServletContainers;
import dev.typebridge.internal.runtime.servlet.ServletForm;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.io.InputStream;
import java.lang.reflect.AccessibleObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** RESTEasy keeps the request, and the providers of the matched method, in a context of the thread. */
final class ResteasyRequests implements RequestAccess {

    private static final String CORE = "org.jboss.resteasy.core.";
    private static final String SPI = "org.jboss.resteasy.spi.";
    private static final String REQUEST = SPI + "HttpRequest";
    private static final String FILTER_CONTEXT = CORE + "interception.jaxrs.PreMatchContainerRequestContext";

    private final Optional<ServletContainers> container;
    private final Invoker contextData;
    private final Invoker decodedForm;
    private final Invoker isFormParsed;
    private final Invoker newFilterContext;
    private final Class<?> requestType;
    private final Invoker registryOf;
    private final Invoker interceptorsOf;
    private final Invoker invokerOf;
    private final Invoker classOf;
    private final Invoker methodOf;
    private final Optional<Class<?>> servletRequestType;

    ResteasyRequests(RuntimeInternals internals) {
        RuntimeInternals requests = internals.neededTo("read the values of a request");
        this.contextData = requests.method(CORE + "ResteasyContext", "getContextData", Class.class);
        this.requestType = requests.type(REQUEST);
        this.decodedForm = requests.method(requestType, "getDecodedFormParameters");
        this.isFormParsed = requests.method(requestType, "formParametersRead");
        this.newFilterContext = requests.constructor(FILTER_CONTEXT, requestType);
        this.servletRequestType = requests.optionalType("jakarta.servlet.http.HttpServletRequest");
        this.container = requests.optionalType("jakarta.servlet.ServletContext")
                .map(this::inContext)
                .flatMap(servletContext -> ServletContainers.of(servletContext, internals));
        RuntimeInternals bodies = internals.neededTo("run the application's reader interceptors");
        this.registryOf = bodies.method(SPI + "ResteasyProviderFactory", "getServerReaderInterceptorRegistry");
        this.interceptorsOf = bodies.method(
                SPI + "interception.JaxrsInterceptorRegistry", "postMatch", Class.class, AccessibleObject.class);
        this.invokerOf =
                bodies.method(CORE + "interception.jaxrs.PostMatchContainerRequestContext", "getResourceMethod");
        this.classOf = bodies.method(CORE + "ResourceMethodInvoker", "getResourceClass");
        this.methodOf = bodies.method(CORE + "ResourceMethodInvoker", "getMethod");
    }

    private @Nullable Object inContext(Class<?> type) {
        return contextData.invoke(null, type);
    }

    @Override
    public @Nullable Object dispatch() {
        return inContext(requestType);
    }

    @Override
    public Optional<ContainerRequestContext> contextOf(Object dispatch) {
        return Optional.ofNullable((ContainerRequestContext) newFilterContext.invoke(null, dispatch));
    }

    /** RESTEasy keeps the first map that it makes, so it is given nothing to parse and that map is filled. */
    @Override
    public void setForm(ContainerRequestContext request, Map<String, List<String>> fields, Set<String> encoded) {
        InputStream body = request.getEntityStream();
        request.setEntityStream(InputStream.nullInputStream());
        Map<String, List<String>> kept = decodedForm();
        request.setEntityStream(body);
        kept.clear();
        kept.putAll(fields);
    }

    @Override
    public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext request) {
        Object registry = registryOf.invoke(inContext(Configuration.class));
        Object invoker = invokerOf.invoke(request);
        return List.of((ReaderInterceptor[]) Objects.requireNonNull(
                interceptorsOf.invoke(registry, classOf.invoke(invoker), methodOf.invoke(invoker))));
    }

    @Override
    public Map<String, List<String>> values(ContainerRequestContext request, Source source, boolean encoded) {
        return source == Source.MATRIX
                ? RequestValues.matrixOfAll(request.getUriInfo().getPathSegments(!encoded))
                : RequestAccess.super.values(request, source, encoded);
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> form(ContainerRequestContext request) {
        HeaderValue type = HeaderValue.contentTypeOf(request);
        if (!type.isUrlEncoded()) {
            return RequestAccess.super.form(request);
        }
        boolean isUnread = !Objects.equals(isFormParsed.invoke(dispatch()), true);
        Map<String, List<String>> form = decodedForm();
        if (isUnread && !type.parameters().containsKey(MediaType.CHARSET_PARAMETER)) {
            preferUtf8(form);
        }
        return Optional.of(form);
    }

    /** Browsers name no charset, and a servlet container then reads Latin-1. That stays only for a form that is no UTF-8. */
    private static void preferUtf8(Map<String, List<String>> form) {
        Map<String, List<String>> recoded = Latin1Forms.asUtf8(form);
        if (!new FormValues(recoded).hasReplacedBytes()) {
            form.clear();
            form.putAll(recoded);
        }
    }

    @SuppressWarnings("unchecked")
    private Map<String, List<String>> decodedForm() {
        return (Map<String, List<String>>) Objects.requireNonNull(decodedForm.invoke(dispatch()));
    }

    @Override
    public Optional<Map<String, ? extends List<?>>> parsedForm(ContainerRequestContext request) {
        Object servletRequest = servletRequestType.map(this::inContext).orElse(null);
        return servletRequest == null || HeaderValue.contentTypeOf(request).isMultipart()
                ? Optional.of(Map.of())
                : ServletForm.of(servletRequest, Objects.equals(isFormParsed.invoke(dispatch()), true));
    }

    @Override
    public Optional<Consumer<Map<String, List<String>>>> formRestorer() {
        Object servletRequest = servletRequestType.map(this::inContext).orElse(null);
        return servletRequest == null
                ? RequestAccess.super.formRestorer()
                : container.flatMap(known -> known.formSetterOf(servletRequest));
    }
}
