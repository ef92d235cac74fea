package dev.typebridge.it.apps.rolesmapper;

import jakarta.ejb.EJBAccessException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers in the application's own way when a session bean refuses a caller. */
@Provider
public class Denials implements ExceptionMapper<EJBAccessException> {

    @Override
    public Response toResponse(EJBAccessException denial) {
        return Response.status(451).entity("denied").build();
    }
}
