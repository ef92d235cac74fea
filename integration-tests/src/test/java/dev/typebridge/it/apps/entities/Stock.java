package dev.typebridge.it.apps.entities;

import dev.typebridge.rest.Lookup;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Has no scope, so that its fields are filled before any filter runs. */
@Path("products-in-stock")
@Produces("text/plain;charset=UTF-8")
public class Stock implements Counted {

    @QueryParam("id")
    @Lookup
    Product product;

    @QueryParam("ids")
    @Lookup
    List<Product> products;

    @GET
    @Path("fields")
    public String fields() {
        return product + " " + products;
    }

    @Override
    public String inherited(Product counted) {
        return counted.toString();
    }

    @GET
    @Path("later/{key}")
    public CompletionStage<String> later(@PathParam("key") @Lookup Product wanted) {
        return CompletableFuture.completedFuture(wanted.toString());
    }

    /** The other runtimes lack the annotation, and so do not see it. */
    @GET
    @Path("blocking/{key}")
    @Blocking
    public CompletionStage<String> blocking(@PathParam("key") @Lookup Product wanted) {
        return later(wanted);
    }
}
