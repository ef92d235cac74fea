package dev.typebridge.internal.runtime.servlet;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Field;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Puts a form back into the request of Undertow or of Liberty, which parse none once the stream has been read. Only a
 * request shows the container's class, so this alone is resolved at the first one. It has a portable alternative.
 */
public final class ServletContainers {

    private interface FormSetter {
        void set(ServletRequest request, Map<String, List<String>> fields);
    }

    private final Map<Class<?>, Optional<FormSetter>> setters = new ConcurrentHashMap<>();

    /** Gives empty for a container that has no way. */
    public Optional<Consumer<Map<String, List<String>>>> formSetterOf(Object servletRequest) {
        ServletRequest request = unwrapped((ServletRequest) servletRequest);
        return setters.computeIfAbsent(request.getClass(), type -> find(request))
                .map(setter -> fields -> setter.set(request, fields));
    }

    private static ServletRequest unwrapped(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? unwrapped(wrapper.getRequest()) : request;
    }

    private static Optional<FormSetter> find(ServletRequest request) {
        RuntimeInternals internals = new RuntimeInternals(request);
        Class<?> type = request.getClass();
        try {
            return Optional.of(
                    type.getName().startsWith("io.undertow.")
                            ? ofUndertow(type, internals)
                            : ofLiberty(type, internals));
        } catch (DeclarationException unknownContainer) {
            System.getLogger("dev.typebridge")
                    .log(
                            System.Logger.Level.INFO,
                            "A form cannot be put back into a " + type.getName()
                                    + ", so bound forms are taken as the servlet container parses them.");
            return Optional.empty();
        }
    }

    private static FormSetter ofUndertow(Class<?> type, RuntimeInternals internals) {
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
    private static FormSetter ofLiberty(Class<?> type, RuntimeInternals internals) {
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
