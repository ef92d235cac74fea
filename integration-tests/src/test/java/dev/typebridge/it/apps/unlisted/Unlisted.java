package dev.typebridge.it.apps.unlisted;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

/** The application beside it does not list this class, so it is not deployed, and its mistake does not matter. */
@Path("unlisted")
@RequestScoped
public class Unlisted {

    @GET
    public String get(@QueryParam("t") Runnable task) {
        return task.toString();
    }
}
