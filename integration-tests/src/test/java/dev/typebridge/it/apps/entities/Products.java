package dev.typebridge.it.apps.entities;

import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;

@Path("products")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Products {

    public record Purchase(@Lookup Product product, @Lookup List<Product> extras, int qty) {}

    @GET
    @Path("one/{id}")
    public String one(@PathParam("id") @Lookup Product product) {
        return product.toString();
    }

    @GET
    @Path("optional")
    public String optional(@QueryParam("id") @Lookup Optional<Product> product) {
        return product.toString();
    }

    @GET
    @Path("list")
    public String list(@QueryParam("ids") @Lookup List<Product> products) {
        return products.toString();
    }

    @GET
    @Path("bound")
    public String bound(@Bind Purchase purchase) {
        return purchase.product() + " " + purchase.extras();
    }
}
