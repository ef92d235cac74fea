package dev.typebridge.it.apps.parameters;

import dev.typebridge.format.DateTimeFormat;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

@Produces("text/plain;charset=UTF-8")
public interface ReportApi {

    @GET
    String report(
            @QueryParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate d,
            @QueryParam("ids") List<Long> ids,
            @QueryParam("n") @Max(10) int n);
}
