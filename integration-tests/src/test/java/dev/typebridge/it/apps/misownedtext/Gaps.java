package dev.typebridge.it.apps.misownedtext;

import dev.typebridge.TypeRef;
import dev.typebridge.it.apps.owned.Accounts.Tenant;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

/** Leaves a resolver's values to the client by way of a runtime's conventions, or of a resolver that goes by the type. */
@Path("gaps")
@RequestScoped
public class Gaps {

    @Retention(RetentionPolicy.RUNTIME)
    public @interface CallerId {}

    /** The resolver of tenants does not look at it. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface CurrentTenant {}

    @ApplicationScoped
    public static class CallerIds implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.rawType() == String.class
                    && parameter.annotation(CallerId.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return "resolved";
        }
    }

    public record Stamp(@CallerId String by) {}

    public record Group(String name, @CurrentTenant List<Tenant> tenants) {}

    @GET
    @Path("text")
    public String fromOneText(@QueryParam("stamp") Stamp stamp) {
        return stamp.by();
    }

    @GET
    @Path("list")
    public String byTypeInList(@Bind Group group) {
        return group.tenants().toString();
    }
}
