package dev.typebridge.it.apps.setters;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;

/** An annotated setter, which Quarkus refuses to build. */
@Path("setters")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Setters {

    public static class Choice {
        private boolean wanted;

        @QueryParam("wanted")
        public void setWanted(boolean wanted) {
            this.wanted = wanted;
        }
    }

    @GET
    public String get(@BeanParam Choice choice) {
        return String.valueOf(choice.wanted);
    }
}
