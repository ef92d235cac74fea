package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;

/** A generic superclass of resources. */
public abstract class Lookups<K> {

    @GET
    @Produces("text/plain;charset=UTF-8")
    public String find(@QueryParam("key") K key) {
        return Show.all(key);
    }

    @Path("by-day")
    @RequestScoped
    public static class ByDay extends Lookups<LocalDate> {}

    @Path("by-color")
    @RequestScoped
    public static class ByColor extends Lookups<Color> {}
}
