package dev.typebridge.it.apps.jsonbbean;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.ext.ContextResolver;

/** Quarkus takes a bean, and asks no resolver. */
@ApplicationScoped
public class JsonbBean {

    @Produces
    @ApplicationScoped
    Jsonb jsonb(ContextResolver<Jsonb> resolver) {
        return resolver.getContext(Object.class);
    }
}
