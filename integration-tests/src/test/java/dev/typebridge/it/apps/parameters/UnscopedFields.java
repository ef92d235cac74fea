package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Show;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

@Path("unscoped")
@Produces("text/plain;charset=UTF-8")
public class UnscopedFields {

    @QueryParam("d")
    LocalDate d;

    @QueryParam("ids")
    List<Integer> ids;

    @GET
    public String get(@QueryParam("n") int n) {
        return Show.all(d, ids, n);
    }
}
