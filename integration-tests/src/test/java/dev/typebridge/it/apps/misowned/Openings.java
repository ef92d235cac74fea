package dev.typebridge.it.apps.misowned;

import dev.typebridge.it.apps.owned.Accounts.CurrentUser;
import dev.typebridge.it.apps.owned.Accounts.User;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;

/** Declares what a resolver owns in ways that would leave it to the client. */
@Path("openings")
@RequestScoped
public class Openings {

    public static class Admin extends User {}

    public record Team(String name, @CurrentUser List<User> members) {}

    public record Unresolvable(
            String name, @HeaderParam(ArgumentResolver.SLOT) Runnable task) {}

    public record Purchase(String sku, @CurrentUser User user) {}

    @POST
    @Path("list")
    public void inList(@CurrentUser List<User> users) {}

    @POST
    @Path("subtype")
    public void ofSubtype(@CurrentUser Admin admin) {}

    @GET
    @Path("query")
    public void fromQuery(@QueryParam("user") @CurrentUser User user) {}

    @GET
    @Path("bound")
    public void bound(@Bind @CurrentUser User user) {}

    @GET
    @Path("member")
    public void inMember(@Bind Team team) {}

    @GET
    @Path("unresolvable")
    public void unresolvable(@HeaderParam(ArgumentResolver.SLOT) @Bind Unresolvable value) {}

    @Path("early")
    public Openings beforeFilters(@QueryParam("p") @DefaultValue("") Purchase purchase) {
        return this;
    }
}
