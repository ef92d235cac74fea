package dev.typebridge.internal.runtime.portable;

import dev.typebridge.internal.rest.Parts;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.ConfiguredParams;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.request.RequestAccess;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;

/** Serves a runtime that Typebridge does not know. */
public final class PortableAdapter implements RuntimeAdapter {

    private final RuntimeParams params;
    private final PortableRequests requests;

    public PortableAdapter(Configuration configuration) {
        this.params = new ConfiguredParams(configuration);
        this.requests = new PortableRequests(configuration);
    }

    @Override
    public RuntimeParams params() {
        return params;
    }

    @Override
    public RequestAccess requests() {
        return requests;
    }

    @Override
    public void install(FeatureContext context, Parts parts) {
        context.register(requests).register(requests.new ThreadFollower());
    }

    /** The form must be read before the runtime takes the stream. */
    @Override
    public void prepareArguments(Exchange exchange, Endpoint endpoint, Parts parts) {
        if (endpoint.needsForm()) {
            exchange.request().form();
        }
    }
}
