package dev.typebridge.it.apps.ownjsonb;

import dev.typebridge.Converters;
import dev.typebridge.it.apps.bodies.Bodies;
import dev.typebridge.json.TypebridgeJsonb;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Has a plain configuration for one type, and registers Typebridge explicitly for the others. */
@Provider
public class OwnJsonb implements ContextResolver<Jsonb> {

    private Jsonb plain;
    private Jsonb jsonb;

    private void configure() {
        Converters converters = CDI.current().select(Converters.class).get();
        plain = JsonbBuilder.create(
                new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES));
        jsonb = TypebridgeJsonb.create(converters, new JsonbConfig().withNullValues(true));
    }

    @Override
    public synchronized Jsonb getContext(Class<?> type) {
        if (jsonb == null) {
            configure();
        }
        return type == Bodies.Day.class ? plain : jsonb;
    }
}
