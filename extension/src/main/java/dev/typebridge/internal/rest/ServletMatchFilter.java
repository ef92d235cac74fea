package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.request.ServletForm;
import dev.typebridge.internal.rest.request.ServletParameters;
import jakarta.annotation.Priority;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Context;

/** The {@link MatchFilter} for a runtime that may take its forms from a servlet container. */
@Priority(MatchFilter.LAST)
public final class ServletMatchFilter extends MatchFilter implements ContainerRequestFilter {

    @Context
    private HttpServletRequest request;

    private ServletMatchFilter(Parts parts) {
        super(parts);
    }

    /** Returns the superclass, so that a caller loads without the Servlet API. */
    static MatchFilter of(Parts parts) {
        return new ServletMatchFilter(parts);
    }

    @Override
    ServletParameters servletParameters() {
        return new ServletForm(request);
    }
}
