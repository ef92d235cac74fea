package dev.typebridge.internal.rest;

import dev.typebridge.internal.message.Log;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Checks each resource class as the runtime deploys it, since not every runtime lists them beforehand. */
public final class MethodCheck implements DynamicFeature {

    private final BridgeContext bridge;
    private final Supplier<Collection<Class<?>>> registered;
    private final AtomicBoolean first = new AtomicBoolean(true);

    MethodCheck(BridgeContext bridge, Supplier<Collection<Class<?>>> registered) {
        this.bridge = bridge;
        this.registered = registered;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Class<?> type = resource.getResourceClass();
        if (type != null && resource.getResourceMethod() != null) {
            bridge.adapter().whenProvidersAreKnown(() -> bridge.check().require(type));
        }
        if (first.getAndSet(false) && !bridge.services().converters().settings().runtimeErrors()) {
            bridge.adapter().whenProvidersAreKnown(this::tellOfBypassedMappers);
        }
    }

    private void tellOfBypassedMappers() {
        bridge.adapter()
                .mappedByApplication(registered.get().stream())
                .filter(mapped -> mapped.isAssignableFrom(NotFoundException.class)
                        || mapped.isAssignableFrom(BadRequestException.class))
                .findFirst()
                .ifPresent(mapped -> Log.info("The application's mapper for " + mapped.getSimpleName()
                        + " will not see bad parameters, which Typebridge answers with"
                        + " application/problem+json. Set typebridge.rest.errors=runtime to have them thrown to it."));
    }
}
