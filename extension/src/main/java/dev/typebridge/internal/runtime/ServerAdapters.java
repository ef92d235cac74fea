package dev.typebridge.internal.runtime;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.runtime.cxf.CxfAdapter;
import dev.typebridge.internal.runtime.jersey.JerseyAdapter;
import dev.typebridge.internal.runtime.portable.PortableAdapter;
import dev.typebridge.internal.runtime.quarkus.QuarkusAdapter;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.runtime.resteasy.ResteasyAdapter;
import jakarta.ws.rs.core.FeatureContext;

/** Makes the adapter for a server. */
public final class ServerAdapters implements RuntimeAdapter.Finder {

    @Override
    public RuntimeAdapter find(FeatureContext context) {
        return find(context, new RuntimeInternals(context));
    }

    public static RuntimeAdapter find(FeatureContext context, RuntimeInternals internals) {
        return switch (RestRuntime.of(context)) {
            case JERSEY -> new JerseyAdapter(context, internals);
            case RESTEASY -> new ResteasyAdapter(context.getConfiguration(), internals);
            case CXF -> new CxfAdapter(internals);
            case QUARKUS -> new QuarkusAdapter(internals);
            case UNKNOWN -> new PortableAdapter(context.getConfiguration());
        };
    }

    @Override
    public void registerJson(FeatureContext context, DefaultConverters converters) {
        JsonRegistrar.register(context, converters);
    }
}
