package dev.typebridge.it.apps.hostile;

import dev.typebridge.Converts;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;

/** Puts a client's text everywhere that it can get to: values, names, constraints and an application's exceptions. */
@Path("exposed")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Exposed {

    public record Refused(int a, int b) {}

    public record Broken(int a, int b) {}

    public record Fields(
            int number,
            LocalDate day,
            DayOfWeek weekday,
            Refused refused,
            @Size(max = 1) String brief,
            Map<String, Integer> counts,
            Map<String, @Max(1) Integer> small,
            String text) {}

    @ApplicationScoped
    public static class Careless {
        @Converts
        Refused refuse(String text) {
            throw new IllegalArgumentException("Refused " + text);
        }

        @Converts
        Broken fail(String text) {
            throw new IllegalStateException("Failed on " + text, new IOException(text));
        }
    }

    @POST
    public String bind(@Bind(strict = true) @Valid Fields fields) {
        return fields.text();
    }

    @GET
    public String parameters(
            @QueryParam("number") int number,
            @QueryParam("brief") @Size(max = 1) String brief,
            @QueryParam("broken") Broken broken) {
        return "reached";
    }
}
