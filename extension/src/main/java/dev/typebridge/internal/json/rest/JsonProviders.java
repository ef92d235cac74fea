package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.FeatureContext;

/** Registers a resolver for each JSON library that is present. This class loads without any of them. */
public final class JsonProviders {

    public static final boolean JSONB_PRESENT =
            Types.isPresent("jakarta.json.bind.Jsonb") && Types.isPresent("jakarta.json.Json");
    public static final boolean JACKSON_PRESENT = Types.isPresent("com.fasterxml.jackson.databind.ObjectMapper");

    private JsonProviders() {}

    /** Takes the priority of the resolver that the runtime asks first. */
    public static void registerResolvers(FeatureContext context, DefaultConverters converters, int first) {
        if (JSONB_PRESENT) {
            context.register(new JsonbResolver(converters, new OtherResolvers(context.getConfiguration())), first);
        }
        if (JACKSON_PRESENT) {
            context.register(new MapperResolver(converters, context.getConfiguration()), first);
        }
    }
}
