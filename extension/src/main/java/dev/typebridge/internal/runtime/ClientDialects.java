package dev.typebridge.internal.runtime;

import dev.typebridge.internal.client.ClientDialect;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.runtime.cxf.CxfDialect;
import dev.typebridge.internal.runtime.jersey.JerseyDialect;
import dev.typebridge.internal.runtime.quarkus.QuarkusDialect;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.runtime.resteasy.ResteasyDialect;
import jakarta.ws.rs.core.FeatureContext;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Makes the dialect of a MicroProfile client. */
public final class ClientDialects implements ClientDialect.Finder {

    @Override
    public ClientDialect find(RestClientBuilder builder) {
        RuntimeInternals internals =
                new RuntimeInternals(builder.getConfiguration()).neededTo("print the parameters of REST clients");
        return switch (RestRuntime.of(builder)) {
            case JERSEY -> new JerseyDialect();
            case RESTEASY -> new ResteasyDialect(builder, internals);
            case CXF -> new CxfDialect(internals);
            case QUARKUS -> new QuarkusDialect(builder, internals);
            case UNKNOWN -> new ClientDialect() {};
        };
    }

    @Override
    public void registerJson(FeatureContext context, DefaultConverters converters) {
        JsonRegistrar.register(context, converters);
    }
}
