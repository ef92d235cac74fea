package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

@Path("async")
@ApplicationScoped
@Produces("text/plain;charset=UTF-8")
public class Asynchronous {

    @GET
    @Path("suspended")
    public void suspended(
            @QueryParam("d") LocalDate d, @QueryParam("ids") List<Integer> ids, @Suspended AsyncResponse response) {
        new Thread(() -> response.resume(Show.all(d, ids))).start();
    }

    /** Jersey builds these arguments on another thread. Other runtimes do not know the annotation. */
    @GET
    @Path("managed")
    @org.glassfish.jersey.server.ManagedAsync
    public void managed(
            @QueryParam("d") LocalDate d, @QueryParam("ids") List<Integer> ids, @Suspended AsyncResponse response) {
        response.resume(Show.all(d, ids));
    }

    @GET
    @Path("stage")
    public CompletionStage<String> stage(@QueryParam("d") LocalDate d, @QueryParam("ids") List<Integer> ids) {
        return CompletableFuture.supplyAsync(() -> Show.all(d, ids));
    }
}
