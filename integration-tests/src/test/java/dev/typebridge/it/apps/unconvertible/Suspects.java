package dev.typebridge.it.apps.unconvertible;

import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;

/** Mistakes that a provider could have made right, so that only the REST runtime can judge them. */
@Path("suspects")
@RequestScoped
public class Suspects {

    public record Address(String city, String street) {}

    @GET
    @Path("type")
    public String noConverter(@QueryParam("t") List<Runnable> tasks) {
        return "";
    }

    @GET
    @Path("object")
    public String lacksDefault(@HeaderParam("a") Address address) {
        return "";
    }

    @GET
    @Path("marks")
    public String marks(
            @Required @QueryParam("n") @DefaultValue("1") int n, @BindName("m") @QueryParam("other") int m) {
        return "";
    }

    @Path("early")
    public Sub early(@Required @QueryParam("e") String e, @QueryParam("b") Address address) {
        return new Sub();
    }

    @Path("sub")
    public Sub sub() {
        return new Sub();
    }

    public static class Sub {
        @GET
        public String inSubResource(@QueryParam("d") @DefaultValue("2024-02-30") LocalDate day) {
            return "";
        }
    }

    @Path("others")
    @RequestScoped
    public static class Others {
        @HeaderParam("X-Task")
        Runnable task;

        @GET
        public String get() {
            return "";
        }
    }
}
