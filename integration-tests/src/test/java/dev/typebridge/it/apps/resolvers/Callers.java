package dev.typebridge.it.apps.resolvers;

import dev.typebridge.TypeRef;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.security.Principal;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

@Path("callers")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Callers {

    @Retention(RetentionPolicy.RUNTIME)
    public @interface CurrentUser {}

    public record User(String name, String by) {}

    /** A JSON body. */
    public static class Note {
        public String text;
    }

    @ApplicationScoped
    @Priority(100)
    public static class FromPrincipal implements ArgumentResolver {
        private final AtomicInteger questions = new AtomicInteger();

        @Override
        public boolean supports(TypeRef<?> parameter) {
            questions.incrementAndGet();
            return parameter.annotation(CurrentUser.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            Principal principal = request.getSecurityContext().getUserPrincipal();
            if (principal == null) {
                throw new WebApplicationException(401);
            }
            if (principal.getName().equals("crash")) {
                throw new IllegalArgumentException("secret");
            }
            return new User(principal.getName(), "principal");
        }

        int questions() {
            return questions.get();
        }
    }

    @RequestScoped
    @Priority(200)
    public static class Anonymous implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.rawType() == User.class;
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return new User("guest", "fallback");
        }
    }

    @Inject
    FromPrincipal resolver;

    @GET
    @Path("alone")
    public String alone(@CurrentUser User user) {
        return Show.all(user.name(), user.by());
    }

    @POST
    @Path("alone")
    public String posted(@CurrentUser User user) {
        return alone(user);
    }

    @GET
    @Path("by-type")
    public String byType(User user) {
        return alone(user);
    }

    @POST
    @Path("slot")
    @Consumes(MediaType.APPLICATION_JSON)
    public String slot(
            @QueryParam("n") int n,
            @HeaderParam(ArgumentResolver.SLOT) @CurrentUser User user,
            @HeaderParam(ArgumentResolver.SLOT) Locale locale,
            Note note) {
        return Show.all(user.name(), locale, note.text);
    }

    @GET
    @Path("built-in")
    public String builtIn(
            Principal principal,
            @HeaderParam(ArgumentResolver.SLOT) Locale locale,
            @HeaderParam(ArgumentResolver.SLOT) ZoneId zone) {
        return Show.all(principal == null ? null : principal.getName(), locale, zone);
    }

    @GET
    @Path("optional")
    public String optional(@HeaderParam(ArgumentResolver.SLOT) Optional<Principal> principal) {
        return Show.all(principal.map(Principal::getName));
    }

    @POST
    @Path("zone")
    public String zone(ZoneId zone) {
        return Show.all(zone);
    }

    @GET
    @Path("questions")
    public String questions() {
        return String.valueOf(resolver.questions());
    }
}
