package dev.typebridge.it.apps.owned;

import dev.typebridge.TypeRef;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A resolver, and the annotation that asks for it. */
public final class Accounts {

    private Accounts() {}

    @Retention(RetentionPolicy.RUNTIME)
    @java.lang.annotation.Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD, ElementType.TYPE_USE})
    public @interface CurrentUser {}

    /** Can be read from JSON, from its parts and from one text, as a client would like. */
    public static class User {
        public String name;
        public boolean admin;

        public static User valueOf(String name) {
            User user = new User();
            user.name = name;
            return user;
        }

        @Override
        public String toString() {
            return name + (admin ? "!" : "");
        }
    }

    public record Tenant(String id, String plan) {}

    @ApplicationScoped
    public static class Users implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.rawType() == User.class
                    && parameter.annotation(CurrentUser.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            Principal caller = request.getSecurityContext().getUserPrincipal();
            String name = caller == null ? "nobody" : caller.getName();
            return switch (name) {
                case "nobody" -> null;
                case "locked" -> throw new WebApplicationException(401);
                case "odd" ->
                    throw new InvalidRequestException(List.of(new RequestError("header", "X-User", "odd", "is odd")));
                default -> User.valueOf(name);
            };
        }
    }

    /** Goes by the type alone. */
    @ApplicationScoped
    public static class Tenants implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.rawType() == Tenant.class;
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return new Tenant("resolved", "free");
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Roles {}

    @ApplicationScoped
    public static class RoleNames implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return Collection.class.isAssignableFrom(parameter.rawType())
                    && parameter.annotation(Roles.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return parameter.rawType() == Set.class ? Set.of("reader") : List.of("reader", "writer");
        }
    }
}
