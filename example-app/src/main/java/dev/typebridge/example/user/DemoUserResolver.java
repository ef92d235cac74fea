package dev.typebridge.example.user;

import dev.typebridge.TypeRef;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;

/**
 * Fills {@link CurrentUser} parameters.
 *
 * <p><strong>A demo, not authentication:</strong> it believes whatever name the client sends. A real resolver starts
 * from {@code request.getSecurityContext().getUserPrincipal()}.
 */
@ApplicationScoped
public class DemoUserResolver implements ArgumentResolver {

    private static final String HEADER = "X-Demo-User";

    @Override
    public boolean supports(TypeRef<?> parameter) {
        return parameter.rawType() == User.class
                && parameter.annotation(CurrentUser.class).isPresent();
    }

    @Override
    public User resolve(TypeRef<?> parameter, ContainerRequestContext request) {
        String name = request.getHeaderString(HEADER);
        if (name == null || name.isBlank()) {
            return new User("guest");
        }
        if (name.length() > 40) {
            throw new InvalidRequestException(
                    List.of(new RequestError("header", HEADER, "limit", "must have at most 40 characters")));
        }
        return new User(name);
    }
}
