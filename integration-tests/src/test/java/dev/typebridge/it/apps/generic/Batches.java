package dev.typebridge.it.apps.generic;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

/** A generic superclass of resources, with its type variable inside a list. */
public abstract class Batches<K> {

    @GET
    @Produces("text/plain;charset=UTF-8")
    public String find(@QueryParam("keys") List<K> keys) {
        return keys.toString();
    }

    @Path("days")
    @RequestScoped
    public static class Days extends Batches<LocalDate> {}
}
