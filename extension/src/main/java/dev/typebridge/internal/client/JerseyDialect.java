package dev.typebridge.internal.client;

import jakarta.ws.rs.HttpMethod;

/** Jersey's client, also inside GlassFish, Payara and Helidon. */
final class JerseyDialect implements Dialect {

    @Override
    public boolean printsOnlyWhatItReads() {
        return true;
    }

    @Override
    public boolean dropsEntityOf(String httpMethod) {
        return httpMethod.equals(HttpMethod.GET) || httpMethod.equals(HttpMethod.DELETE);
    }
}
