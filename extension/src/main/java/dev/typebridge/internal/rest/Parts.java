package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.check.DeploymentCheck;
import dev.typebridge.internal.rest.input.Exchanges;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.model.Resources;
import java.util.Collection;
import java.util.function.Supplier;

/** What the providers of one REST application share. */
public record Parts(
        Services services,
        RuntimeAdapter adapter,
        Resources resources,
        Inputs inputs,
        DeploymentCheck check,
        Exchanges exchanges,
        Sweep sweep,
        RoleGuard roles) {

    /** Takes the classes that the runtime says it has, which may be none. */
    static Parts of(Services services, RuntimeAdapter adapter, Supplier<Collection<Class<?>>> deployed) {
        Inputs inputs = new Inputs(services, adapter.params());
        return new Parts(
                services,
                adapter,
                services.shared(Resources.class, Resources::new),
                inputs,
                new DeploymentCheck(services, inputs, adapter, deployed),
                new Exchanges(adapter.requests(), services.converters()),
                new Sweep(services),
                new RoleGuard(services, adapter));
    }
}
