package dev.typebridge.it.apps.beanmembers;

import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** A bean that Quarkus would take for a {@code @BeanParam}, and leave half filled. */
@Path("bean-members")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class BeanMembers {

    public static class Search {
        public String text;

        @HeaderParam("X-Tenant")
        public String tenant;
    }

    @GET
    public String search(@Bind Search search) {
        return search.text + " " + search.tenant;
    }
}
