package dev.typebridge.internal.rest.problem;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;

/**
 * Carries an exception of a converter or a resolver past the runtime, which would answer it with 404 or 400 as though
 * the client were at fault.
 */
public final class ApplicationFailure extends WebApplicationException {

    private static final long serialVersionUID = 1L;

    private ApplicationFailure(RuntimeException cause, Response.Status unmapped) {
        super(cause, unmapped);
    }

    /** Gives what to throw at the runtime. A {@code WebApplicationException} is the application's chosen answer. */
    public static WebApplicationException of(RuntimeException exception) {
        return exception instanceof WebApplicationException chosen
                ? chosen
                : new ApplicationFailure(exception, Response.Status.INTERNAL_SERVER_ERROR);
    }

    /** Gives what to throw for a refusal of the caller, which is a 403 unless the application maps it. */
    public static WebApplicationException forbidding(RuntimeException exception) {
        return new ApplicationFailure(exception, Response.Status.FORBIDDEN);
    }
}
