package dev.typebridge.it.apps.optionalmember;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;

/** An optional list in a field, at which Quarkus stops once it has any provider of converters. */
@Path("optional-member")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class OptionalMember {

    public static class Members {
        @QueryParam("a")
        Optional<List<Integer>> list;
    }

    @GET
    public String bean(@BeanParam Members members) {
        return members.list.toString();
    }
}
