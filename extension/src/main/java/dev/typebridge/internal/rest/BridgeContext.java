package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.check.DeploymentCheck;
import dev.typebridge.internal.rest.input.CurrentRequest;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.model.ResourceIndex;
import java.util.Collection;
import java.util.function.Supplier;

/** What the providers of one REST application share. */
public record BridgeContext(
        Services services,
        RuntimeAdapter adapter,
        ResourceIndex resources,
        ParamExtractors extractors,
        DeploymentCheck check,
        CurrentRequest currentRequest,
        RequestErrorCollector errorCollector,
        RoleGuard roles) {

    /** Takes the classes that the runtime says it has, which may be none. */
    static BridgeContext of(Services services, RuntimeAdapter adapter, Supplier<Collection<Class<?>>> deployed) {
        ParamExtractors extractors = new ParamExtractors(services, adapter.params());
        return new BridgeContext(
                services,
                adapter,
                services.shared(ResourceIndex.class, ResourceIndex::new),
                extractors,
                new DeploymentCheck(services, extractors, adapter, deployed),
                new CurrentRequest(adapter.requests(), services.converters()),
                new RequestErrorCollector(services),
                new RoleGuard(services, adapter));
    }
}
