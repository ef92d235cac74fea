package dev.typebridge.internal.rest;

import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/**
 * The feature as {@code META-INF/services} names it. It is not the public, scanned class, since RESTEasy would warn of a
 * second registration; and its priority is unlike any other library's, since RESTEasy loads one entry per priority.
 */
@ConstrainedTo(RuntimeType.SERVER)
@Priority(6173)
public final class ServiceLoadedFeature implements Feature {

    @Override
    public boolean configure(FeatureContext context) {
        return Bridge.install(context);
    }
}
