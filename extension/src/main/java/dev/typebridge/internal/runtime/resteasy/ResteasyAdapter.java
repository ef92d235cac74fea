package dev.typebridge.internal.runtime.resteasy;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParameterConverter;
import dev.typebridge.internal.rest.ParameterConverters;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.util.List;
import java.util.Optional;

/** Serves RESTEasy. */
public final class ResteasyAdapter implements RuntimeAdapter {

    /** Liberty ignores a session bean's roles unless it runs application security, which brings this API. */
    private static final boolean ENFORCES_ROLES =
            !Types.isPresent("com.ibm.wsspi.webcontainer.servlet.IExtendedRequest")
                    || Types.isPresent("jakarta.security.enterprise.SecurityContext");

    private final Configuration factory;
    private final ResteasyParams params;
    private final ResteasyRequests requests;
    private final Class<?> injectorsType;
    private final Class<?> injectorType;
    private final String newInjector;
    private final Invoker getInjectors;
    private final Invoker setInjectors;
    private final Invoker converterOf;

    public ResteasyAdapter(Configuration factory, RuntimeInternals internals) {
        this.factory = factory;
        this.params = new ResteasyParams(factory, internals);
        this.requests = new ResteasyRequests(internals);
        RuntimeInternals absent = internals.neededTo("give an absent list its empty value");
        this.injectorsType = absent.type("org.jboss.resteasy.spi.InjectorFactory");
        this.injectorType = absent.type("org.jboss.resteasy.core.StringParameterInjector");
        this.newInjector = absent.methodName(injectorsType, "createParameterExtractor");
        this.getInjectors = absent.method(factory.getClass(), "getInjectorFactory");
        this.setInjectors = absent.method(factory.getClass(), "setInjectorFactory", injectorsType);
        this.converterOf = absent.method(injectorType, "getParamConverter");
    }

    @Override
    public RuntimeParams params() {
        return params;
    }

    @Override
    public RequestAccess requests() {
        return requests;
    }

    /**
     * RESTEasy calls no converter for an absent parameter, so a list that a provider has claimed would be null where it
     * used to be empty. No standard API comes between that and the method; its injectors do.
     */
    @Override
    public void install(FeatureContext context, BridgeContext bridge) {
        Object original = getInjectors.invoke(factory);
        setInjectors.invoke(
                factory,
                Proxies.forward(
                        injectorsType,
                        () -> original,
                        (method, result) -> result != null && method.getName().equals(newInjector)
                                ? fillingAbsent(method.getReturnType(), result)
                                : result));
    }

    private Object fillingAbsent(Class<?> contract, Object injector) {
        return injectorType.isInstance(injector)
                        && converterOf.invoke(injector) instanceof ParameterConverter converter
                        && converter.readsAbsent()
                ? Proxies.forward(
                        contract,
                        () -> injector,
                        (method, result) -> result != null ? result : converter.fromString(null))
                : injector;
    }

    /** The form's charset is settled by whoever reads it first. */
    @Override
    public void prepareArguments(RequestState state, Endpoint endpoint, BridgeContext bridge) {
        if (endpoint.needsForm()) {
            state.request().form();
        }
    }

    @Override
    public ParameterConverters converterProvider(BridgeContext bridge) {
        return new ResteasyConverters(bridge);
    }

    @Override
    public boolean mayAdmit(SecurityContext caller, List<String> roles) {
        return !ENFORCES_ROLES || RuntimeAdapter.super.mayAdmit(caller, roles);
    }

    /** For a path parameter, RESTEasy asks about an {@code Optional} and then wraps the answer in another. */
    @Priority(ParameterConverters.LAST)
    public static final class ResteasyConverters extends ParameterConverters implements ParamConverterProvider {

        ResteasyConverters(BridgeContext bridge) {
            super(bridge);
        }

        @Override
        protected Optional<ParamConverter<?>> converterFor(ConverterRequest converterRequest) {
            return super.converterFor(new ConverterRequest(
                    converterRequest.spec(), converterRequest.spec().source() == Source.PATH));
        }
    }
}
