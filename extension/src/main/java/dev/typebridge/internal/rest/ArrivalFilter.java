package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.input.CurrentRequest;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;

/** Notes that the matching begins, during which locators and resource fields are converted. */
@PreMatching
@Priority(MatchFilter.LAST)
public final class ArrivalFilter implements ContainerRequestFilter {

    private final CurrentRequest currentRequest;

    ArrivalFilter(CurrentRequest currentRequest) {
        this.currentRequest = currentRequest;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        currentRequest.of(request).beginMatching(request);
    }
}
