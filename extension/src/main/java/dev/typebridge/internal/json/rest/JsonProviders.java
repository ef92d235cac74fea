package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.FeatureContext;

/** Registers a resolver for each JSON library that is present. This class loads without any of them. */
public final class JsonProviders {

    static final boolean JSONB_PRESENT =
            Types.isPresent("jakarta.json.bind.Jsonb") && Types.isPresent("jakarta.json.Json");
    static final boolean JACKSON_PRESENT = Types.isPresent("com.fasterxml.jackson.databind.ObjectMapper");

    private JsonProviders() {}

    public static void register(FeatureContext context, View converters) {
        Others others = new Others(context.getConfiguration());
        if (others.isOfQuarkus() && others.isOfServer()) {
            context.register(new QuarkusBodies(converters));
            return;
        }
        // Jersey asks the resolver with the greatest priority first, and Payara has one that always answers.
        int first = context.getClass().getName().startsWith("org.glassfish.jersey.") ? Integer.MAX_VALUE : 1;
        if (JSONB_PRESENT && others.isOfQuarkus()) {
            QuarkusClientJsonb.register(context, converters);
        } else if (JSONB_PRESENT) {
            context.register(new JsonbResolver(converters, others), first);
        }
        if (JACKSON_PRESENT) {
            context.register(new MapperResolver(converters, others), first);
        }
    }
}
