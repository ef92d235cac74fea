package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParamMatch;
import dev.typebridge.internal.rest.ParameterConverters;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.arguments.ArgumentReplacer;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves Quarkus REST. It injects nothing into a feature's providers, and takes only filters and mappers from one. */
public final class QuarkusAdapter implements RuntimeAdapter {

    static final String CORE = "org.jboss.resteasy.reactive.server.core.";

    private final QuarkusParams params = new QuarkusParams();
    private final QuarkusRequests requests;
    private final ArgumentReplacer replacer;
    private final Invoker currentRequest;
    private final Invoker mappers;
    private final Invoker mapperClass;
    private final Map<Class<?>, Invoker> contextGetters;
    private final Class<?> deploymentType;
    private final String askingForField;

    public QuarkusAdapter(RuntimeInternals internals) {
        Class<?> requestType = internals.type(CORE + "ResteasyReactiveRequestContext");
        this.currentRequest = internals.method(CORE + "CurrentRequestManager", "get");
        this.contextGetters = Map.of(
                ResourceInfo.class, internals.method(requestType, "getResteasyReactiveResourceInfo"),
                Providers.class, internals.method(requestType, "getProviders"),
                HttpHeaders.class, internals.method(requestType, "getHttpHeaders"));
        this.deploymentType = internals.type(CORE + "Deployment");
        this.askingForField = internals.methodName(deploymentType, "getRuntimeParamConverter");
        RuntimeInternals mapping = internals.neededTo("find the application's exception mappers");
        this.mappers = mapping.method(CORE + "RuntimeExceptionMapper", "getMappers");
        this.mapperClass =
                mapping.method("org.jboss.resteasy.reactive.common.model.ResourceExceptionMapper", "getClassName");
        QuarkusHandlers handlers = new QuarkusHandlers(requestType, internals);
        this.requests = new QuarkusRequests(currentRequest, handlers, requestType, internals);
        this.replacer = new ArgumentReplacer(new QuarkusArguments(currentRequest, handlers, requestType, internals));
    }

    @Override
    public RuntimeParams params() {
        return params;
    }

    @Override
    public RequestAccess requests() {
        return requests;
    }

    private Map<?, ?> mappers() {
        return (Map<?, ?>) Objects.requireNonNull(mappers.invoke(null));
    }

    @Override
    public void register(FeatureContext context, Object provider) {
        // A feature's mapper would replace the application's, whatever their priorities.
        if (provider instanceof ExceptionMapper<?>
                && mappers()
                        .containsKey(TypeRef.of(provider.getClass())
                                .typeArgument(ExceptionMapper.class, 0)
                                .rawType())) {
            return;
        }
        Fields.of(provider.getClass())
                .filter(field -> field.isAnnotationPresent(Context.class))
                .forEach(field -> inject(provider, field));
        QuarkusRelay.current().add(provider);
        context.register(provider);
    }

    private void inject(Object provider, Field field) {
        Invoker getter = Objects.requireNonNull(contextGetters.get(field.getType()));
        Invoker.write(
                Invoker.opened(field),
                provider,
                Proxies.forward(
                        field.getType(), () -> getter.invoke(currentRequest.invoke(null)), (method, result) -> result));
    }

    /** The mappers that Quarkus generates from methods do not declare their exceptions. */
    @Override
    public Stream<Class<?>> mappedByApplication(Stream<Class<?>> registered) {
        return mappers().entrySet().stream()
                .filter(entry -> mapperClass.invoke(entry.getValue()) instanceof String name && isOfApplication(name))
                .map(entry -> (Class<?>) entry.getKey());
    }

    private static boolean isOfApplication(String className) {
        try {
            return ClassOrigins.KNOWN.isOfApplication(
                    Class.forName(className, false, Thread.currentThread().getContextClassLoader()));
        } catch (ClassNotFoundException generated) {
            return false;
        }
    }

    @Override
    public ParameterConverters converterProvider(BridgeContext bridge) {
        return new QuarkusConverters(bridge, deploymentType.getName(), askingForField);
    }

    @Override
    public void prepareArguments(RequestState state, Endpoint endpoint, BridgeContext bridge) {
        replacer.arrange(state, endpoint, bridge);
    }

    @Override
    public @Nullable Object deliver(ParamMatch match, @Nullable String text, RequestState state) {
        return replacer.deliver(match, state, () -> match.read(text, state));
    }

    @Override
    public boolean fillsRecords() {
        return true;
    }

    /** Quarkus takes a parameter with no annotation of its own for a {@code @BeanParam} if its type has annotated fields. */
    @Override
    public Optional<String> problemWith(ParamDeclaration declaration, ResourceClass resource) {
        ParamSpec spec = declaration.spec();
        boolean isTaken = spec.has(Bind.class)
                && spec.isEntity()
                && Stream.of(spec.type().rawType().getDeclaredFields())
                        .map(field -> ParamSpec.of(TypeRef.of(field), false))
                        .anyMatch(member -> member.isNamed() || member.defaultValue() != null);
        return isTaken
                ? Optional.of("This runtime would fill the type's annotated members itself, and leave out the others."
                        + " Write instead: @HeaderParam(ArgumentResolver.SLOT) @Bind " + spec.type())
                : Optional.empty();
    }
}
