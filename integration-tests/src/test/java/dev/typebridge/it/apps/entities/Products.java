package dev.typebridge.it.apps.entities;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Path("products")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Products {

    public record Purchase(@Lookup Product product, @Lookup List<Product> extras, int qty) {}

    public static class Choice {
        @QueryParam("id")
        @Lookup
        public Product product;
    }

    public static class Parts {
        private final Product product;

        Parts(Product product) {
            this.product = product;
        }

        @GET
        @Produces("text/plain")
        public String all() {
            return "parts of " + product;
        }
    }

    @Inject
    Converters converters;

    @GET
    @Path("one/{id}")
    public String one(@PathParam("id") @Lookup Product product) {
        return product.toString();
    }

    @GET
    @Path("tool/{id}")
    public String tool(@PathParam("id") @Lookup Tool tool) {
        return tool.toString();
    }

    @Path("parts/{id}")
    public Parts parts(@PathParam("id") @Lookup Product product) {
        return new Parts(product);
    }

    @GET
    @Path("optional")
    public String optional(@QueryParam("id") @Lookup Optional<Product> product) {
        return product.toString();
    }

    @GET
    @Path("required")
    public String required(@QueryParam("id") @Lookup @NotNull Product product) {
        return product.toString();
    }

    @GET
    @Path("list")
    public String list(@QueryParam("ids") @Lookup List<Product> products) {
        return products.toString();
    }

    @GET
    @Path("set")
    public String set(@QueryParam("ids") Set<@Lookup Product> products) {
        return products.toString();
    }

    @GET
    @Path("array")
    public String array(@QueryParam("ids") @Lookup Product[] products) {
        return Arrays.toString(products);
    }

    @GET
    @Path("bean")
    public String bean(@BeanParam Choice choice) {
        return String.valueOf(choice.product);
    }

    @POST
    @Path("posted")
    public String posted(
            @HeaderParam("Product") @Lookup Product product, @FormParam("ids") @Lookup List<Product> products) {
        return product + " " + products;
    }

    @GET
    @Path("bound")
    public String bound(@Bind Purchase purchase) {
        return purchase.product() + " " + purchase.extras();
    }

    @GET
    @Path("printed")
    public String printed(@QueryParam("ids") @Lookup List<Product> products) {
        return converters.print(products, new TypeRef<List<@Lookup Product>>() {});
    }

    @GET
    @Path("colours")
    public String colours(@QueryParam("id") @Lookup Colour one, @QueryParam("ids") @Lookup List<Colour> many) {
        return one + " " + many;
    }

    @GET
    @Path("depots")
    public String depots(@QueryParam("id") @Lookup Depot one, @QueryParam("ids") @Lookup List<Depot> many) {
        return one + " " + many;
    }

    @GET
    @Path("gauges")
    public String gauges(@QueryParam("id") @Lookup Gauge one, @QueryParam("ids") @Lookup List<Gauge> many) {
        return one + " " + many;
    }

    @GET
    @Path("shelves")
    public String shelves(@QueryParam("id") @Lookup Shelf one, @QueryParam("ids") @Lookup List<Shelf> many) {
        return one + " " + many;
    }

    @GET
    @Path("printed-shelf")
    public String printedShelf(@QueryParam("id") @Lookup Shelf shelf) {
        return converters.print(shelf, new TypeRef<@Lookup Shelf>() {});
    }
}
