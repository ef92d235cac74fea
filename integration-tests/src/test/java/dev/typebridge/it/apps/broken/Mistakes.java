package dev.typebridge.it.apps.broken;

import dev.typebridge.format.DateTimeFormat;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;

/** Three mistakes, of which one is certain. */
@Path("mistakes")
@RequestScoped
public class Mistakes {

    @GET
    @Path("type")
    public String noConverter(@QueryParam("t") Runnable task) {
        return "";
    }

    @GET
    @Path("default")
    public String badDefault(@QueryParam("n") @DefaultValue("ten") int count) {
        return "";
    }

    @GET
    @Path("pattern")
    public String badPattern(@QueryParam("d") @DateTimeFormat(pattern = "YYYY-MM-dd") LocalDate day) {
        return "";
    }
}
