package dev.typebridge.internal.rest;

import jakarta.ws.rs.core.FeatureContext;

/** Registers the providers of the optional integrations. */
final class Integrations {

    private Integrations() {}

    static void register(FeatureContext context, Parts parts) {}
}
