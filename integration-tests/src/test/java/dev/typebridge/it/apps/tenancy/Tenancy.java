package dev.typebridge.it.apps.tenancy;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Converts a request's headers as early as an application can, and ends requests in every way. */
@Path("tenancy")
@RequestScoped
@Produces("text/plain")
public class Tenancy {

    static final String SEEN = "X-Seen";

    public static class Caller {
        @HeaderParam("X-Tenants")
        List<Long> tenants;

        @HeaderParam("X-Caller")
        @DefaultValue("anonymous")
        String name;

        @Override
        public String toString() {
            return tenants + " " + name;
        }
    }

    @Provider
    @PreMatching
    @Priority(1)
    public static class EarliestFilter implements ContainerRequestFilter {

        @Context
        ResourceContext resources;

        @Override
        public void filter(ContainerRequestContext request) {
            if (request.getHeaderString("X-Early") != null) {
                request.getHeaders()
                        .putSingle(SEEN, resources.initResource(new Caller()).toString());
            }
            if ("abort-early".equals(request.getHeaderString("X-End"))) {
                request.abortWith(Response.status(403).entity("aborted").build());
            }
        }
    }

    @Provider
    public static class AbortingFilter implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            if ("abort".equals(request.getHeaderString("X-End"))) {
                request.abortWith(Response.status(403).entity("aborted").build());
            }
        }
    }

    public static class Located {
        private final String values;

        Located(String values) {
            this.values = values;
        }

        @GET
        @Produces("text/plain")
        public String get() {
            return values;
        }
    }

    @GET
    @Path("early")
    public String early(@HeaderParam(SEEN) String seen) {
        return seen;
    }

    @GET
    @Path("plain")
    public String plain(@HeaderParam("X-Tenants") List<Long> tenants, @QueryParam("ids") List<Long> ids) {
        return tenants + " " + ids;
    }

    @Path("located")
    public Located located(
            @HeaderParam("X-Tenants") List<Long> tenants,
            @HeaderParam("X-Caller") @DefaultValue("anonymous") String name) {
        return new Located(tenants + " " + name);
    }

    @GET
    @Path("failing")
    public String failing(@HeaderParam("X-Tenants") List<Long> tenants) {
        throw new WebApplicationException(Response.status(409).entity("failed").build());
    }

    @GET
    @Path("crashing")
    public String crashing(@HeaderParam("X-Tenants") List<Long> tenants) {
        throw new IllegalStateException("No mapper takes this");
    }

    @GET
    @Path("later")
    public CompletionStage<String> later(@HeaderParam("X-Tenants") List<Long> tenants) {
        return CompletableFuture.supplyAsync(
                tenants::toString, CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS));
    }
}
