package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.request.RecordedRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;

/** Tells caches when a method's arguments were read in the request's language. */
public final class VaryFilter implements ContainerResponseFilter {

    VaryFilter() {}

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(RecordedRequest.VARIES_BY_LANGUAGE) == null) {
            return;
        }
        String given = response.getHeaderString(HttpHeaders.VARY);
        if (given == null
                || !(given.contains("*") || given.toLowerCase(Locale.ROOT).contains("accept-language"))) {
            response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
        }
    }
}
