package dev.typebridge.it.apps.unbridged;

import dev.typebridge.it.apps.owned.Accounts.CurrentUser;
import dev.typebridge.it.apps.owned.Accounts.Tenant;
import dev.typebridge.it.apps.owned.Accounts.User;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Optional;

/** Relies on the bridge to keep its parameters from the client. */
@Path("guarded")
@RequestScoped
public class Guarded {

    @GET
    @Path("marker")
    public void marker(@HeaderParam(ArgumentResolver.SLOT) @CurrentUser User user) {}

    @POST
    @Path("resolved")
    public void resolved(@CurrentUser User user) {}

    @POST
    @Path("optional")
    public void optional(Optional<Tenant> tenant) {}

    @POST
    @Path("bound")
    public void bound(@Bind(only = "name") User user) {}

    @GET
    @Path("found")
    public void found(@QueryParam("id") @Lookup User user) {}

    @POST
    @Path("plain")
    public void plain(@QueryParam("name") String name, User body) {}
}
