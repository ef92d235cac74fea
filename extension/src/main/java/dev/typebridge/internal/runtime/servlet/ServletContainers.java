package dev.typebridge.internal.runtime.servlet;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Field;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts a form back into the request of Undertow or of Liberty, which parse none once the stream has been read. */
public final class ServletContainers {

    private static final String UNDERTOW = "io.undertow.servlet.spec.HttpServletRequestImpl";
    private static final String LIBERTY = "com.ibm.ws.webcontainer.srt.SRTServletRequest";

    private final Class<?> requestType;
    private final BiConsumer<ServletRequest, Map<String, List<String>>> setter;

    private ServletContainers(RuntimeInternals internals, boolean isUndertow) {
        this.requestType = internals.type(isUndertow ? UNDERTOW : LIBERTY);
        this.setter = isUndertow ? ofUndertow(requestType, internals) : ofLiberty(requestType, internals);
    }

    /** Gives empty, and logs why, for a container that has no way. The container's own parser is the alternative. */
    public static Optional<ServletContainers> of(Object servletContext, RuntimeInternals all) {
        RuntimeInternals internals = all.beside(servletContext)
                .neededTo(
                        "put a form back into a request",
                        "Here, bound forms are taken as the servlet container parses them.");
        try {
            return Optional.of(new ServletContainers(
                    internals, servletContext.getClass().getName().startsWith("io.undertow.")));
        } catch (DeclarationException missing) {
            Log.info(String.valueOf(missing.getMessage()));
            return Optional.empty();
        }
    }

    /** Gives empty for a request that is not the container's own. */
    public Optional<Consumer<Map<String, List<String>>>> formSetterOf(Object servletRequest) {
        ServletRequest request = unwrapped((ServletRequest) servletRequest);
        return requestType.isInstance(request)
                ? Optional.of(fields -> setter.accept(request, fields))
                : Optional.empty();
    }

    private static ServletRequest unwrapped(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? unwrapped(wrapper.getRequest()) : request;
    }

    private static BiConsumer<ServletRequest, Map<String, List<String>>> ofUndertow(
            Class<?> type, RuntimeInternals internals) {
        Field parsed = internals.field(type, "parsedFormData");
        Invoker newForm = internals.constructor(parsed.getType().getName(), int.class);
        Invoker add = internals.method(parsed.getType(), "add", String.class, String.class);
        return (request, fields) -> {
            Object form = newForm.invoke(null, Integer.MAX_VALUE);
            fields.forEach((name, values) -> values.forEach(value -> add.invoke(form, name, value)));
            Invoker.write(parsed, request, form);
        };
    }

    @SuppressWarnings("JdkObsolete") // Liberty takes a Hashtable.
    private static BiConsumer<ServletRequest, Map<String, List<String>>> ofLiberty(
            Class<?> type, RuntimeInternals internals) {
        Invoker setter = internals.method(type, "setRawParameters", Hashtable.class);
        return (request, fields) -> {
            Hashtable<String, String[]> all = new Hashtable<>(request.getParameterMap());
            fields.forEach((name, values) -> all.put(
                    name,
                    Stream.concat(Stream.of(all.getOrDefault(name, new String[0])), values.stream())
                            .toArray(String[]::new)));
            setter.invoke(request, all);
        };
    }
}
