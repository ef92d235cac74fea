package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.CurrentServices;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.check.DisabledBridgeCheck;
import dev.typebridge.internal.rest.constraint.ViolationMapper;
import dev.typebridge.internal.rest.problem.ApplicationFailureMapper;
import dev.typebridge.internal.rest.problem.InvalidRequestMapper;
import dev.typebridge.internal.validation.Constraints;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Registers the providers of one REST application. */
public final class Bridge {

    private static final String INSTALLED = "dev.typebridge.installed";

    private Bridge() {}

    public static boolean install(FeatureContext context) {
        Configuration configuration = context.getConfiguration();
        if (configuration.getRuntimeType() == RuntimeType.CLIENT) {
            return false;
        }
        if (configuration.getProperty(INSTALLED) != null) {
            return true;
        }
        Services services = CurrentServices.get();
        context.property(INSTALLED, true);
        if (!services.converters().settings().restEnabled()) {
            DisabledBridgeCheck.of(services).registerIn(context);
            return true;
        }

        RuntimeAdapter adapter = RuntimeAdapter.Finder.KNOWN.find(context);
        BridgeContext bridge = BridgeContext.of(services, adapter, () -> classesOf(configuration));
        adapter.install(context, bridge);
        providersOf(bridge, configuration).forEach(provider -> adapter.register(context, provider));
        JsonIntegration.register(context, bridge);
        return true;
    }

    private static List<Object> providersOf(BridgeContext bridge, Configuration configuration) {
        Services services = bridge.services();
        RuntimeAdapter adapter = bridge.adapter();
        boolean runtimeErrors = services.converters().settings().runtimeErrors();
        List<Object> providers = new ArrayList<>(List.of(
                new ArrivalFilter(bridge.currentRequest()),
                new MatchFilter(bridge),
                new VaryFilter(),
                adapter.converterProvider(bridge),
                new BodyReader(bridge),
                new MethodCheck(bridge, () -> classesOf(configuration)),
                new InvalidRequestMapper(adapter, runtimeErrors),
                new ApplicationFailureMapper(adapter)));
        if (bridge.roles().isNeeded()) {
            providers.add(bridge.roles());
        }
        if (Constraints.isApiPresent() && !runtimeErrors) {
            providers.add(new ViolationMapper(services, adapter, bridge.currentRequest()));
        }
        return providers;
    }

    private static Collection<Class<?>> classesOf(Configuration configuration) {
        return Stream.<Class<?>>concat(
                        configuration.getClasses().stream(),
                        configuration.getInstances().stream().map(Object::getClass))
                .toList();
    }
}
