package dev.typebridge.it.apps.neighbour;

import dev.typebridge.Converts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;

/** A second application, which reads the same type in its own way. */
@Path("values/three")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Neighbour {

    @ApplicationScoped
    public static class Dates {
        @Converts
        LocalDate parse(String text) {
            return LocalDate.ofEpochDay(Long.parseLong(text));
        }
    }

    @GET
    public String get(@QueryParam("d") LocalDate d) {
        return String.valueOf(d);
    }
}
