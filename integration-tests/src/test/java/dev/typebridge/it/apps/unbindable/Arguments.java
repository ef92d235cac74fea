package dev.typebridge.it.apps.unbindable;

import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.security.Principal;

/** Mistakes with objects and resolvers. */
@Path("arguments")
@RequestScoped
public class Arguments {

    public record Page(int offset, int limit) {}

    public interface Shape {}

    @POST
    @Path("bodies")
    public String bindBesideBody(@Bind("page") Page page, String body) {
        return "";
    }

    @GET
    @Path("both")
    public String resolverBesideBind(Principal caller, @Bind Page page) {
        return "";
    }

    @POST
    @Path("restricted")
    public String restrictedBesideBody(@Bind(strict = true, only = "limit") Page page, String body) {
        return "";
    }

    @GET
    @Path("interface")
    public String notBindable(@Bind Shape shape) {
        return "";
    }

    @POST
    @Path("entity")
    public String noSourceForTheId(@dev.typebridge.rest.Lookup Page page) {
        return "";
    }

    @GET
    @Path("slot")
    public String noResolver(@HeaderParam(ArgumentResolver.SLOT) Page page) {
        return "";
    }

    @GET
    @Path("prefix")
    public String prefixIsNoPath(@Bind("page[") Page page) {
        return "";
    }
}
