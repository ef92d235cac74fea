package dev.typebridge.it.apps.explicitjsonb;

import dev.typebridge.Converters;
import dev.typebridge.json.TypebridgeJsonb;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Registers Typebridge with a configuration of its own. */
@Provider
public class ExplicitJsonb implements ContextResolver<Jsonb> {

    private Jsonb jsonb;

    @Override
    public synchronized Jsonb getContext(Class<?> type) {
        if (jsonb == null) {
            Converters converters = CDI.current().select(Converters.class).get();
            jsonb = TypebridgeJsonb.create(converters, new JsonbConfig().withNullValues(true));
        }
        return jsonb;
    }
}
