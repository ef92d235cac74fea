package dev.typebridge.it.apps.ownedclient;

import dev.typebridge.it.apps.echo.Echo;
import dev.typebridge.it.apps.owned.Accounts.CurrentUser;
import dev.typebridge.it.apps.owned.Accounts.User;
import dev.typebridge.it.apps.ownedmembers.Purchases.Audit;
import dev.typebridge.it.apps.ownedmembers.Purchases.Basket;
import dev.typebridge.it.apps.ownedmembers.Purchases.Marked;
import dev.typebridge.it.apps.ownedmembers.Purchases.Purchase;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Hands a client what a resolver owns, and tells what arrived. */
@Path("shopper")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Shopper {

    @Produces(MediaType.TEXT_PLAIN)
    public interface Shop {
        @GET
        @Path("echo/q")
        String basket(@HeaderParam(ArgumentResolver.SLOT) @Bind Basket basket);

        @GET
        @Path("echo/q")
        String marked(@HeaderParam(ArgumentResolver.SLOT) @Bind Marked marked);

        @POST
        @Path("shopper/body")
        @Consumes(MediaType.APPLICATION_JSON)
        String parameter(@CurrentUser User user);

        @POST
        @Path("shopper/body")
        @Consumes(MediaType.APPLICATION_JSON)
        String optional(@CurrentUser Optional<User> user);

        @POST
        @Path("shopper/body")
        @Consumes(MediaType.APPLICATION_JSON)
        String entity(User user);
    }

    @GET
    @Path("{call}")
    public String call(@PathParam("call") String call, @Context UriInfo uri) {
        Shop shop = Echo.self(uri).build(Shop.class);
        User root = User.valueOf("root");
        Purchase purchase = new Purchase("a", 1, root);
        return switch (call) {
            case "basket" -> shop.basket(new Basket(purchase, List.of(purchase), Map.of(), new Audit(root)));
            case "marked" -> shop.marked(new Marked("a", root, Locale.FRENCH));
            case "parameter" -> shop.parameter(root);
            case "optional" -> shop.optional(Optional.of(root));
            default -> shop.entity(root);
        };
    }

    @POST
    @Path("body")
    public String body(InputStream body) throws IOException {
        return "sent root: " + new String(body.readAllBytes(), StandardCharsets.UTF_8).contains("root");
    }
}
