package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParameterConverters;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.validation.Constraints;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves Jersey. */
public final class JerseyAdapter implements RuntimeAdapter {

    private final JerseyParams params;
    private final JerseyRequests requests;
    private final Class<?> mappers;
    private final Invoker findMapping;

    /** Null without Jersey's validation module. */
    private final @Nullable JerseyValidation validation;

    public JerseyAdapter(FeatureContext context, RuntimeInternals internals) {
        this.params = new JerseyParams(context, internals);
        this.requests = new JerseyRequests(params::instanceOf, internals);
        RuntimeInternals mapping = internals.neededTo("find the application's exception mappers");
        this.mappers = mapping.type("org.glassfish.jersey.spi.ExceptionMappers");
        this.findMapping = mapping.method(mappers, "findMapping", Throwable.class);
        this.validation = internals
                .optionalType("org.glassfish.jersey.server.validation.ValidationConfig")
                .filter(config -> Constraints.isApiPresent())
                .map(config -> new JerseyValidation(config, params, internals))
                .orElse(null);
    }

    @Override
    public RuntimeParams params() {
        return params;
    }

    @Override
    public RequestAccess requests() {
        return requests;
    }

    @Override
    public void install(FeatureContext context, BridgeContext bridge) {
        if (validation != null) {
            context.register(validation.sharingWith(bridge.services().constraints()));
        }
    }

    @Override
    public ParameterConverters converterProvider(BridgeContext bridge) {
        return new JerseyConverters(bridge);
    }

    /** Jersey's {@code Providers} ignores priorities, and would answer with Typebridge's mapper. */
    @Override
    @SuppressWarnings("unchecked")
    public <E extends Throwable> @Nullable ExceptionMapper<E> mapperFor(E exception, Providers providers) {
        return (ExceptionMapper<E>) findMapping.invoke(params.instanceOf(mappers), exception);
    }

    /** Payara's web container knows only the roles that the application has declared, and a session bean all. */
    @Override
    public boolean mayAdmit(SecurityContext caller, List<String> roles) {
        return RuntimeAdapter.super.mayAdmit(caller, roles) || (!roles.isEmpty() && caller.getUserPrincipal() != null);
    }
}
