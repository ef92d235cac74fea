package dev.typebridge.it.apps.jackson;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.typebridge.it.apps.bodies.Bodies;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Has a mapper for one type, and leaves the others to the runtime. */
@Provider
@Produces(MediaType.APPLICATION_JSON)
public class OwnMapper implements ContextResolver<ObjectMapper> {

    private final ObjectMapper mapper =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    @Override
    public ObjectMapper getContext(Class<?> type) {
        return type == Bodies.Day.class ? mapper : null;
    }
}
