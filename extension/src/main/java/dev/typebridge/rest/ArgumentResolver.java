package dev.typebridge.rest;

import dev.typebridge.TypeRef;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Builds an argument of a resource method from the request, such as the current user. Implement it as a CDI bean; the
 * lower {@code @Priority} is asked first, an alternative before the resolvers that it stands for, and the built-in ones
 * last.
 *
 * <p>A parameter with no Jakarta REST annotation takes the place of the body. Beside a body or another such parameter,
 * add {@code @HeaderParam(ArgumentResolver.SLOT)} to it.
 *
 * <p>A resolver also fills an {@code Optional} of a type that it supports, and a member of a bound object that has its
 * annotation or that marker. No client can supply either.
 */
public interface ArgumentResolver {

    /** The header name that marks a parameter for a resolver, or for {@link Bind}. What a client sends under it is never read. */
    String SLOT = "X-Typebridge-Argument";

    /**
     * Tells whether this resolver builds a parameter or a member. The answer is remembered, so it must depend on nothing
     * but the argument.
     *
     * @param parameter the parameter's type and annotations
     * @return true to build it
     */
    boolean supports(TypeRef<?> parameter);

    /**
     * Builds the argument, after the application's request filters have run. To refuse the request, throw a
     * {@code WebApplicationException}; the errors of an {@link InvalidRequestException} join those of the other
     * parameters.
     *
     * @param parameter the parameter's type and annotations
     * @param request the request
     * @return an instance of the parameter's type, or null
     */
    @Nullable
    Object resolve(TypeRef<?> parameter, ContainerRequestContext request);
}
