package dev.typebridge.it.apps.domain;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** Turns away callers who ask for it, and signs in those who give a name. */
@Provider
@Priority(Priorities.AUTHORIZATION)
public class Gatekeeper implements ContainerRequestFilter {

    @Override
    public void filter(ContainerRequestContext request) {
        if (request.getHeaderString("X-Refuse") != null) {
            request.abortWith(Response.status(Response.Status.FORBIDDEN).build());
        }
        String name = request.getHeaderString("X-User");
        if (name != null) {
            request.setSecurityContext(new SignedIn(name));
        }
    }

    private record SignedIn(String name) implements SecurityContext {
        @Override
        public Principal getUserPrincipal() {
            return () -> name;
        }

        @Override
        public boolean isUserInRole(String role) {
            return false;
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getAuthenticationScheme() {
            return BASIC_AUTH;
        }
    }
}
