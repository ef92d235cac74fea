package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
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

    @Override
    public boolean sends(BeanMember member) {
        return member.kind() == BeanMember.Kind.OWN_FIELD && member.slot().source() != Source.FORM;
    }
}
