package dev.typebridge.internal.runtime.portable;

import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.ConfiguredParams;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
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
    public void install(FeatureContext context, BridgeContext bridge) {
        context.register(requests).register(requests.new ThreadFollower());
    }

    /** The form must be read before the runtime takes the stream. */
    @Override
    public void prepareArguments(RequestState state, Endpoint endpoint, BridgeContext bridge) {
        if (endpoint.needsForm()) {
            state.request().form();
        }
    }
}
