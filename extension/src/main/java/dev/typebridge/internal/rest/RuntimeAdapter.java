package dev.typebridge.internal.rest;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.check.RuntimeRules;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.problem.MapperLookup;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.type.Adapters;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Does for the bridge what REST runtimes do differently. The defaults need the standard API alone. An adapter's
 * constructor resolves all that it needs of its runtime's internals, and changes nothing.
 */
public interface RuntimeAdapter extends MapperLookup, RuntimeRules {

    /** A service that recognizes the runtime. */
    interface Finder {
        Finder KNOWN = Adapters.load(Finder.class);

        RuntimeAdapter find(FeatureContext context);

        void registerJson(FeatureContext context, DefaultConverters converters);
    }

    RuntimeParams params();

    RequestAccess requests();

    /** Hooks into the runtime, before the bridge registers its providers. */
    default void install(FeatureContext context, BridgeContext bridge) {}

    default void register(FeatureContext context, Object provider) {
        context.register(provider);
    }

    default ParameterConverters converterProvider(BridgeContext bridge) {
        return new ParameterConverters(bridge);
    }

    /** Runs an action as soon as the application's providers can be asked. */
    default void whenProvidersAreKnown(Runnable action) {
        action.run();
    }

    /** Runs after the request filters, before the runtime makes the arguments of the matched method. */
    default void prepareArguments(RequestState state, Endpoint endpoint, BridgeContext bridge) {}

    /** Answers the runtime's call of a converter. */
    default @Nullable Object deliver(ParamMatch match, @Nullable String text, RequestState state) {
        return match.read(text, state);
    }

    /** Tells whether a session bean may admit a caller for one of these roles. Every signed-in caller has {@code **}. */
    default boolean mayAdmit(SecurityContext caller, List<String> roles) {
        return roles.stream()
                .anyMatch(
                        role -> caller.isUserInRole(role) || (role.equals("**") && caller.getUserPrincipal() != null));
    }
}
