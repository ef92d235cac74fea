package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;

/** Answers a bad request, unless the application has a mapper of its own for it. */
@Priority(MapperSupport.PRIORITY)
public final class InvalidRequestMapper implements ExceptionMapper<InvalidRequestException> {

    private final MapperLookup mappers;
    private final boolean yields;

    @Context
    private Providers providers;

    /** If it yields, the application's mapper for a wider exception answers too. */
    public InvalidRequestMapper(MapperLookup mappers, boolean yields) {
        this.mappers = mappers;
        this.yields = yields;
    }

    @Override
    public Response toResponse(InvalidRequestException exception) {
        ExceptionMapper<ClientErrorException> wider = yields
                ? mappers.mapperFor(
                        new ClientErrorException(exception.getResponse().getStatus()), providers)
                : null;
        return wider != null && ClassOrigins.KNOWN.isOfApplication(wider.getClass())
                ? wider.toResponse(exception)
                : ProblemResponses.of(exception);
    }
}
