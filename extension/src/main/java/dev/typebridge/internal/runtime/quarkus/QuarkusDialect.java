package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.client.ClientArgument;
import dev.typebridge.internal.client.ClientDialect;
import dev.typebridge.internal.client.QueryStyle;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** The client that Quarkus generates while it builds an application. */
public final class QuarkusDialect implements ClientDialect {

    private static final String ARGUMENTS = "io.quarkus.rest.client.invokedMethodParameters";

    private final Field providers;
    private final Field style;

    public QuarkusDialect(RestClientBuilder builder, RuntimeInternals internals) {
        this.providers = internals.field(builder.getClass(), "paramConverterProviders");
        this.style = internals.field(builder.getClass(), "queryParamStyle");
    }

    @Override
    public Collection<?> providers(RestClientBuilder builder) {
        return (Collection<?>) Objects.requireNonNull(Invoker.read(providers, builder));
    }

    @Override
    public QueryStyle queryStyle(RestClientBuilder builder) {
        return QueryStyle.named(Invoker.read(style, builder));
    }

    /** The builder keeps a list of converter providers, which a feature's context does not add to. */
    @Override
    public void register(ParamConverterProvider converters, FeatureContext context, RestClientBuilder builder) {
        builder.register(converters);
    }

    @Override
    public boolean convertsElements() {
        return true;
    }

    @Override
    public List<?> arguments(ClientRequestContext request) {
        return (List<?>) Objects.requireNonNull(request.getProperty(ARGUMENTS), ARGUMENTS);
    }

    /** The annotations of a collection or a map in a form are not passed on. */
    @Override
    public boolean goesUnnamed(
            ClientArgument argument, Class<?> raw, @Nullable Type generic, boolean withoutAnnotations) {
        return argument.spec().source() == Source.FORM
                && generic instanceof ParameterizedType
                && argument.spec().type().type().equals(generic);
    }

    @Override
    public boolean remembersRefusals() {
        return true;
    }

    @Override
    public boolean spreadsMaps() {
        return true;
    }

    @Override
    public boolean honoursEncoded() {
        return true;
    }

    @Override
    public Optional<String> failureOf(ParamSpec spec) {
        return spec.source() == Source.COOKIE && spec.layers().size() > 1
                ? Optional.of("Quarkus's client casts a cookie's container to the type of its elements, so a call will"
                        + " throw a ClassCastException. Declare a plain value, and pass null for none.")
                : Optional.empty();
    }
}
