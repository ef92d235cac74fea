package dev.typebridge.internal.rest.problem;

import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/** Answers a bad request, unless the application has a mapper of its own for it. */
@Priority(Mappers.PRIORITY)
public final class InvalidRequestMapper implements ExceptionMapper<InvalidRequestException> {

    @Override
    public Response toResponse(InvalidRequestException exception) {
        return ProblemResponses.of(exception);
    }
}
