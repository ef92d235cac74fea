package dev.typebridge.it.apps.echo;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** Makes a call that needs no library. */
@Path("unchanged")
@RequestScoped
public class Unchanged {

    public enum Level {
        HIGH;

        @Override
        public String toString() {
            return "high!";
        }
    }

    @Produces(MediaType.TEXT_PLAIN)
    public interface Client extends AutoCloseable {

        @GET
        @Path("plain/{n}")
        String call(
                @PathParam("n") long n,
                @QueryParam("text") String text,
                @QueryParam("none") String none,
                @QueryParam("ids") List<Integer> ids,
                @QueryParam("level") Level level,
                @QueryParam("id") UUID id,
                @QueryParam("big") BigDecimal big,
                @HeaderParam("X-Flag") boolean flag,
                @CookieParam("c") String cookie);

        @Override
        void close();
    }

    @GET
    public String call(@Context UriInfo uri) {
        try (Client client = Echo.client(uri).build(Client.class)) {
            return client.call(
                    7, "a b,c", null, List.of(1, 2), Level.HIGH, new UUID(1, 2), new BigDecimal("1E+3"), true, "v");
        }
    }
}
