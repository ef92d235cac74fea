package dev.typebridge.internal.runtime.quarkus;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.json.rest.MapperResolver;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.FeatureContext;

/** Registers what takes the place of the resolvers, most of which Quarkus does not ask. */
public final class QuarkusJson {

    private QuarkusJson() {}

    public static void register(FeatureContext context, DefaultConverters converters) {
        if (context.getConfiguration().getRuntimeType() != RuntimeType.CLIENT) {
            context.register(new QuarkusBodies(converters));
            return;
        }
        if (JsonProviders.JSONB_PRESENT) {
            QuarkusClientJsonb.register(context, converters);
        }
        if (JsonProviders.JACKSON_PRESENT) {
            ClientJackson.register(context, converters);
        }
    }

    /** Apart, so that the rest loads without Jackson. The client would use the application's mapper bean. */
    private static final class ClientJackson {
        static void register(FeatureContext context, DefaultConverters converters) {
            context.register(
                    new MapperResolver(
                            converters,
                            context.getConfiguration(),
                            () -> QuarkusBodies.bean(ObjectMapper.class).orElseGet(ObjectMapper::new)),
                    1);
        }
    }
}
