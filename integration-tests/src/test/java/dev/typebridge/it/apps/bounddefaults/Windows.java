package dev.typebridge.it.apps.bounddefaults;

import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** A bound record with defaults, which Quarkus refuses to build without the marker. */
@Path("windows")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Windows {

    public record Window(
            @DefaultValue("0") int offset,
            @DefaultValue("10") int limit) {}

    @GET
    public String window(@Bind Window window) {
        return window.toString();
    }
}
