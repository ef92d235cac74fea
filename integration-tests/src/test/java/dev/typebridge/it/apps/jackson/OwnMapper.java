package dev.typebridge.it.apps.jackson;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.typebridge.it.apps.bodies.Bodies;
import dev.typebridge.it.apps.bodies.Shapes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Has a mapper for some types, and leaves the others to the runtime. */
@Provider
@Produces(MediaType.APPLICATION_JSON)
public class OwnMapper implements ContextResolver<ObjectMapper> {

    /** The shared classes name no type of Jackson, which would make WildFly choose it. */
    abstract static class MadeByJackson {
        @JsonCreator
        MadeByJackson(@JsonProperty("title") String name, @JsonProperty("pieces") int count) {}
    }

    private final ObjectMapper mapper = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .addMixIn(Shapes.Made.class, MadeByJackson.class);

    @Override
    public ObjectMapper getContext(Class<?> type) {
        return type == Bodies.Day.class || type == Shapes.Made.class ? mapper : null;
    }
}
