package dev.typebridge.it.apps.mapping;

import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.time.LocalDate;
import java.util.List;

/** Has a mapper for every {@code WebApplicationException}, which tells what it was thrown. */
@Path("teapot")
@RequestScoped
@Produces("text/plain")
public class Teapot {

    public static final class Blend {
        public static Blend fromString(String text) {
            if (text.equals("tea")) {
                return new Blend();
            }
            throw text.equals("coffee") ? new WebApplicationException(418) : new IllegalStateException(text);
        }
    }

    public record Order(int cups, int spoons) {}

    @Provider
    public static class Failures implements ExceptionMapper<WebApplicationException> {
        @Override
        public Response toResponse(WebApplicationException failure) {
            String cause = failure.getCause() instanceof IllegalStateException own ? " of " + own.getMessage() : "";
            return Response.ok(
                            failure.getResponse().getStatus() + " "
                                    + failure.getClass().getSimpleName() + cause,
                            "text/plain")
                    .build();
        }
    }

    @GET
    public String brew(
            @QueryParam("cups") @Max(4) int cups,
            @QueryParam("blend") Blend blend,
            @QueryParam("blends") List<Blend> blends,
            @HeaderParam("X-Day") LocalDate day) {
        return "brewed " + day;
    }

    @POST
    public String pour(@FormParam("cups") List<Integer> cups) {
        return "poured " + cups;
    }

    @GET
    @Path("order")
    public String order(@Bind Order order) {
        return "ordered";
    }
}
