package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.builtin.scalar.enums.WireNames;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks CXF's provider factory. No standard API lists the providers, and CXF shows them only when it starts the server. */
final class CxfParams implements RuntimeParams {

    private static final String EVENTS = "org.apache.cxf.endpoint.";
    private static final String PROVIDERS = "org.apache.cxf.jaxrs.provider.";

    private final List<Runnable> waiting = new ArrayList<>();
    private final Class<?> listenerType;
    private final Class<?> managerType;
    private final Class<?> factoryType;
    private final String started;
    private final Invoker currentBus;
    private final Invoker extensionOf;
    private final Invoker addListener;
    private final Invoker removeListener;
    private final Invoker endpointOf;
    private final Invoker converterOf;
    private final Invoker providerOf;
    private final Field mappers;
    private volatile @Nullable Object factory;

    CxfParams(RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("let the application's own providers win");
        this.listenerType = internals.type(EVENTS + "ServerLifeCycleListener");
        this.managerType = internals.type(EVENTS + "ServerLifeCycleManager");
        this.factoryType = internals.type(PROVIDERS + "ServerProviderFactory");
        this.started = internals.methodName(listenerType, "startServer");
        this.currentBus = internals.method("org.apache.cxf.BusFactory", "getThreadDefaultBus");
        this.extensionOf = internals.method("org.apache.cxf.Bus", "getExtension", Class.class);
        this.addListener = internals.method(managerType, "registerListener", listenerType);
        this.removeListener = internals.method(managerType, "unRegisterListener", listenerType);
        this.endpointOf = internals.method(EVENTS + "Server", "getEndpoint");
        this.converterOf = internals.method(
                factoryType,
                "createParameterHandler",
                Class.class,
                Type.class,
                Annotation[].class,
                internals.type(CxfRequests.MESSAGE));
        this.providerOf = internals.method("org.apache.cxf.jaxrs.model.ProviderInfo", "getProvider");
        this.mappers = internals.field(factoryType, "exceptionMappers");
    }

    void listenForTheServer() {
        Object manager = extensionOf.invoke(currentBus.invoke(null), managerType);
        Thread deploying = Thread.currentThread();
        addListener.invoke(manager, Proxies.implement(listenerType, (self, method, given) -> {
            if (Thread.currentThread().equals(deploying) && method.getName().equals(started)) {
                removeListener.invoke(manager, self);
                factory = ((Map<?, ?>) Objects.requireNonNull(endpointOf.invoke(given[0]))).get(factoryType.getName());
                runWaiting();
            }
            return null;
        }));
    }

    /** TomEE logs a failure at this point only the first time that one of its threads meets one. */
    private void runWaiting() {
        try {
            waiting.forEach(Runnable::run);
        } catch (DeclarationException report) {
            System.getLogger("dev.typebridge").log(System.Logger.Level.ERROR, report.getMessage());
            throw report;
        }
    }

    void whenProvidersAreKnown(Runnable action) {
        if (factory == null) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    Stream<Class<?>> mapperClasses() {
        return Stream.ofNullable(factory)
                .flatMap(known -> ((List<?>) Objects.requireNonNull(Invoker.read(mappers, known))).stream())
                .map(info -> Objects.requireNonNull(providerOf.invoke(info)).getClass());
    }

    @Override
    public boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations) {
        Object converter = factory == null ? null : converterOf.invoke(factory, raw, generic, annotations, null);
        return converter != null && !ClassOrigins.KNOWN.isOfRuntime(converter.getClass());
    }

    @Override
    public boolean reads(ParamSpec spec) {
        Class<?> element = spec.element().rawType();
        return (element.isEnum()
                        && RuntimeInternals.publicMethod(element, "fromValue", String.class)
                                .isPresent()
                        && !new WireNames(element).coverFactory())
                || spec.type().annotations().stream()
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().startsWith("jakarta.xml.bind."));
    }

    @Override
    public boolean mayRead(ParamSpec spec) {
        return factory == null;
    }
}
