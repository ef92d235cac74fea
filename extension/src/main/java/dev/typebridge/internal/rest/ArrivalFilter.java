package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.input.Exchanges;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;

/** Notes that the matching begins, during which locators and resource fields are converted. */
@PreMatching
@Priority(MatchFilter.LAST)
public final class ArrivalFilter implements ContainerRequestFilter {

    private final Exchanges exchanges;

    ArrivalFilter(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        exchanges.of(request).beginMatching(request);
    }
}
