package dev.typebridge.internal.runtime;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.runtime.quarkus.QuarkusJson;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import jakarta.ws.rs.core.FeatureContext;

/** Hands the JSON integrations to a REST server or client, in the way that its runtime takes them. */
final class JsonRegistrar {

    private JsonRegistrar() {}

    static void register(FeatureContext context, DefaultConverters converters) {
        switch (RestRuntime.of(context)) {
            case QUARKUS -> QuarkusJson.register(context, converters, new RuntimeInternals(context));
            // Jersey asks the resolver with the greatest priority first, and Payara has one that always answers.
            case JERSEY -> JsonProviders.registerResolvers(context, converters, Integer.MAX_VALUE);
            default -> JsonProviders.registerResolvers(context, converters, 1);
        }
    }
}
