package dev.typebridge.internal.runtime.quarkus;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.json.rest.MapperResolver;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.FeatureContext;

/** Registers what takes the place of the resolvers, most of which Quarkus does not ask. */
public final class QuarkusJson {

    private QuarkusJson() {}

    public static void register(FeatureContext context, DefaultConverters converters, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo(
                "apply formats to JSON bodies",
                "Or set typebridge.json.enabled=false, and register TypebridgeJsonb or TypebridgeJackson.");
        if (context.getConfiguration().getRuntimeType() != RuntimeType.CLIENT) {
            context.register(new QuarkusBodies(converters, internals));
            return;
        }
        if (JsonProviders.JSONB_PRESENT) {
            QuarkusClientJsonb.register(context, converters, internals);
        }
        if (JsonProviders.JACKSON_PRESENT) {
            ClientJackson.register(context, converters, new QuarkusProxies(internals));
        }
    }

    /** Apart, so that the rest loads without Jackson. The client would use the application's mapper bean. */
    private static final class ClientJackson {
        static void register(FeatureContext context, DefaultConverters converters, QuarkusProxies proxies) {
            context.register(
                    new MapperResolver(
                            converters,
                            context.getConfiguration(),
                            () -> proxies.bean(ObjectMapper.class).orElseGet(ObjectMapper::new)),
                    1);
        }
    }
}
