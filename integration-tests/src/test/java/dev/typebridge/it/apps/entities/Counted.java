package dev.typebridge.it.apps.entities;

import dev.typebridge.rest.Lookup;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;

public interface Counted {

    @GET
    @Path("inherited/{key}")
    String inherited(@PathParam("key") @Lookup Product counted);
}
