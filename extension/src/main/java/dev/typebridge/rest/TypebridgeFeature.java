package dev.typebridge.rest;

import dev.typebridge.internal.rest.Bridge;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/**
 * Connects Typebridge to a Jakarta REST application. Runtimes find it by themselves. Only an application that has
 * switched that off, or that overrides {@code getClasses()} on a runtime that loads no services, lists this class.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class TypebridgeFeature implements Feature {

    /** For the runtime to call. */
    public TypebridgeFeature() {}

    @Override
    public boolean configure(FeatureContext context) {
        return Bridge.install(context);
    }
}
