package dev.typebridge.it.apps.boundform;

import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;

/** A bound object beside a form parameter, which Quarkus refuses to build without the marker. */
@Path("bookings")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Bookings {

    public record Party(int adults, int children) {}

    @POST
    public String book(@Bind Party party, @FormParam("d") LocalDate d) {
        return party.adults() + " " + d;
    }
}
