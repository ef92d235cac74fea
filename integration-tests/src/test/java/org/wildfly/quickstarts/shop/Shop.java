package org.wildfly.quickstarts.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** An application that has grown from a runtime's sample, and still has its package. */
@Path("shop")
@RequestScoped
@Produces("text/plain")
public class Shop {

    public record Aisle(int number) {
        public static Aisle valueOf(String text) {
            return new Aisle(Integer.parseInt(text));
        }
    }

    @Provider
    public static class Violations implements ExceptionMapper<ValidationException> {
        @Override
        public Response toResponse(ValidationException exception) {
            return Response.status(422).entity("the shop's").build();
        }
    }

    @GET
    public String find(@QueryParam("n") @Max(10) int n, @QueryParam("aisle") Aisle aisle) {
        return "found";
    }
}
