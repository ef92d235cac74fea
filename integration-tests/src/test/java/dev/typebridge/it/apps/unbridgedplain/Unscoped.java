package dev.typebridge.it.apps.unbridgedplain;

import dev.typebridge.it.apps.owned.Accounts.User;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Has no scope, so that on some runtimes only the REST runtime knows of it. */
@Path("unscoped")
public class Unscoped {

    @POST
    public void bound(@Bind(only = "name") User user) {}
}
