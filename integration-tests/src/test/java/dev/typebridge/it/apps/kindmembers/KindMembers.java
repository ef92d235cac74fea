package dev.typebridge.it.apps.kindmembers;

import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.Deque;
import java.util.EnumSet;

/** Collections in places where TomEE can put only one of its own. */
@Path("kind-members")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class KindMembers {

    @GET
    public String bean(@BeanParam Members members) {
        return Show.all(members);
    }

    @Path("located")
    public Located located() {
        return new Located();
    }

    public static class Members {
        @QueryParam("c")
        EnumSet<Color> colors;

        @Override
        public String toString() {
            return Show.all(colors);
        }
    }

    @Produces("text/plain;charset=UTF-8")
    public static class Located {
        @GET
        public String queue(@QueryParam("v") Deque<Integer> v) {
            return Show.all(v);
        }
    }
}
