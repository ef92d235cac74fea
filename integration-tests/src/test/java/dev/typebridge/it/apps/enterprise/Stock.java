package dev.typebridge.it.apps.enterprise;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.Bind;
import jakarta.ejb.Stateless;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

/** An enterprise bean as a resource. */
@Path("stock")
@Stateless
@Produces("text/plain;charset=UTF-8")
public class Stock {

    public record Shelf(int row, int column) {}

    public record Delivery(String by, LocalDate on) {}

    @GET
    public String get(
            @QueryParam("shelf") Shelf shelf, @QueryParam("ids") List<Long> ids, @QueryParam("n") @Max(10) int n) {
        return Show.all(shelf, ids, n);
    }

    @POST
    public String deliver(@Bind Delivery delivery, @FormParam("ids") List<Long> ids) {
        return Show.all(delivery.by(), delivery.on(), ids);
    }
}
