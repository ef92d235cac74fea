package dev.typebridge.it.apps.roles;

import dev.typebridge.it.apps.entities.Product;
import dev.typebridge.it.apps.roles.Keys.Latch;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;

/** A session bean, whose container checks roles only at the call. Elsewhere it is a plain resource. */
@Path("vault")
@Stateless
@RolesAllowed("keeper")
@Produces("text/plain")
public class Vault {

    public record Wish(@Lookup Product product) {}

    public static class Drawer {
        @GET
        @Produces("text/plain")
        public String open() {
            return "drawer";
        }
    }

    @GET
    @Path("product/{id}")
    public String product(@PathParam("id") @Lookup Product product) {
        return product.toString();
    }

    @GET
    @Path("bound")
    public String bound(@Bind Wish wish) {
        return wish.product().toString();
    }

    @GET
    @Path("key/{id}")
    public String key(@PathParam("id") Latch key) {
        return "key";
    }

    /** Nothing declares this role. */
    @Path("drawer/{drawer}")
    @RolesAllowed("porter")
    public Drawer drawer(@PathParam("drawer") Latch key) {
        return new Drawer();
    }

    @GET
    @Path("sealed/{id}")
    @DenyAll
    public String sealed(@PathParam("id") Latch key) {
        return "sealed";
    }

    @GET
    @Path("open/{id}")
    @PermitAll
    public String open(@PathParam("id") Latch key) {
        return "open";
    }

    @GET
    @Path("bolt/{id}")
    public String bolt(@PathParam("id") Keys.Bolt bolt) {
        return "bolt";
    }
}
