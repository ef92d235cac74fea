package dev.typebridge.it.apps.settings;

import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;

@Path("configured/{n}")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Configured {

    @GET
    public String get(
            @PathParam("n") int n,
            @QueryParam("b") boolean b,
            @QueryParam("max") @Max(10) int max,
            @HeaderParam("X-N") int header,
            @QueryParam("day") java.sql.Date day,
            @QueryParam("ids") List<Integer> ids) {
        return Show.all(n, b, max, day);
    }
}
