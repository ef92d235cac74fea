package dev.typebridge.it.apps.arraymember;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;

/** An array in a field, at which Quarkus stops once it has any provider of converters. */
@Path("array-member")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class ArrayMember {

    public static class Members {
        @QueryParam("a")
        int[] array;
    }

    @GET
    public String bean(@BeanParam Members members) {
        return Arrays.toString(members.array);
    }
}
