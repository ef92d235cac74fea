package dev.typebridge.it.apps.clients;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** One interface for the server and its clients. */
@Path("shared")
@Produces(MediaType.TEXT_PLAIN)
public interface OrdersApi {

    @GET
    @Path("daily")
    String daily(
            @QueryParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @QueryParam("item") List<Item> items,
            @QueryParam("spare") Optional<Item> spare);

    @GET
    @Path("search")
    String search(@QueryParam("*") @DefaultValue("") EchoClient.Range range);
}
