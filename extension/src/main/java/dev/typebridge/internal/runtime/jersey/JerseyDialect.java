package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.client.BeanMember;
import dev.typebridge.internal.client.ClientDialect;
import dev.typebridge.internal.client.QueryStyle;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.FeatureContext;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Jersey's client, also inside GlassFish, Payara and Helidon. */
public final class JerseyDialect implements ClientDialect {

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
        return member.kind() == BeanMember.Kind.OWN_FIELD && member.spec().source() != Source.FORM;
    }

    @Override
    public RuntimeParams params(FeatureContext context) {
        return new JerseyParams(context, new RuntimeInternals(context));
    }

    @Override
    public QueryStyle queryStyle(RestClientBuilder builder) {
        return QueryStyle.named(builder.getConfiguration().getProperty("jersey.config.client.uri.query.param.style"));
    }
}
