package dev.typebridge.example.delivery;

import dev.typebridge.example.catalogue.Sku;
import dev.typebridge.format.DateTimeFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.LocalDate;

/** One contract for both ends: a MicroProfile client prints these parameters just as the resource reads them. */
@Path("delivery")
public interface Deliveries {

    record Quote(LocalDate arrives, BigDecimal fee) {}

    @GET // ?sku=TEA-1&ordered=09.03.2024
    @Produces(MediaType.APPLICATION_JSON)
    Quote quote(
            @QueryParam("sku") @NotNull Sku sku,
            @QueryParam("ordered") @NotNull @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate ordered);
}
