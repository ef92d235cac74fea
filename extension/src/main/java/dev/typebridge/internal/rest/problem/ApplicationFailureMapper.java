package dev.typebridge.internal.rest.problem;

import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.Objects;

/** Answers a converter's failure as if the resource method had thrown it. */
@Priority(MapperSupport.PRIORITY)
public final class ApplicationFailureMapper implements ExceptionMapper<ApplicationFailure> {

    private final MapperLookup mappers;

    @Context
    private Providers providers;

    public ApplicationFailureMapper(MapperLookup mappers) {
        this.mappers = mappers;
    }

    @Override
    public Response toResponse(ApplicationFailure failure) {
        Throwable cause = Objects.requireNonNull(failure.getCause());
        boolean forbids = failure.getResponse().getStatus() == Response.Status.FORBIDDEN.getStatusCode();
        return MapperSupport.byApplication(cause, mappers, providers)
                .orElseGet(() ->
                        forbids ? ProblemResponses.bare(Response.Status.FORBIDDEN) : MapperSupport.serverError(cause));
    }
}
