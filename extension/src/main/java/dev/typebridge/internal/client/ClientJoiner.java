package dev.typebridge.internal.client;

import dev.typebridge.internal.application.CurrentServices;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.runtime.cxf.ClientListener;
import jakarta.ws.rs.core.Configuration;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.spi.RestClientListener;

/** Adds this application's converters to a client. It is public for {@link ClientListener} alone. */
public final class ClientJoiner implements RestClientListener {

    @Override
    public void onNewClient(Class<?> api, RestClientBuilder builder) {
        DefaultConverters converters = CurrentServices.get().converters();
        if (!converters.settings().restEnabled()) {
            return;
        }
        Configuration configuration = builder.getConfiguration();
        // A builder may build several clients, and takes a class of provider only once.
        ClientFeature feature = configuration.getProperty(ClientFeature.PROPERTY) instanceof ClientFeature known
                ? known
                : new ClientFeature(converters, builder);
        feature.add(api);
        if (configuration.getProperty(ClientFeature.PROPERTY) == null) {
            builder.property(ClientFeature.PROPERTY, feature).register(feature);
        }
    }
}
