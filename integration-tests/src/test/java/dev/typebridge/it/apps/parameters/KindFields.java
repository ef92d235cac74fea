package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Show;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.OptionalInt;
import java.util.Set;

/** Containers in a resource's fields, which are filled where no argument can be replaced. */
@Path("kind-fields")
@Produces("text/plain;charset=UTF-8")
public class KindFields {

    @QueryParam("v")
    Set<Integer> field;

    @QueryParam("n")
    OptionalInt number;

    @GET
    public String get(@QueryParam("v") Set<Integer> parameter) {
        return Show.all(field, parameter, number);
    }
}
