package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.input.Exchanges;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;

/** Records a request before it is matched, since locators and resource fields are converted during the matching. */
@PreMatching
@Priority(MatchFilter.LAST)
public final class ArrivalFilter implements ContainerRequestFilter {

    private final Exchanges exchanges;

    ArrivalFilter(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        exchanges.begin(request);
    }
}
