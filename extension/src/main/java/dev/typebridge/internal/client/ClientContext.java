package dev.typebridge.internal.client;

import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** What the providers of one builder's clients share. */
record ClientContext(
        RestClientBuilder builder,
        ClientDialect dialect,
        ClientInterfaces interfaces,
        ArgumentPrinters printers,
        ValueBundles bundles) {

    /** Gives the method that is being called; one without parameters if it is not known. */
    ClientOperation operationOf(ClientRequestContext request) {
        return Optional.ofNullable(dialect.invokedMethod(request))
                .flatMap(interfaces::operation)
                .orElse(new ClientOperation(List.of(), null, false, false, List.of()));
    }

    /** Asks the application's own providers, where the dialect lists them. */
    Optional<ParamConverter<?>> applicationsConverter(
            Class<?> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        return dialect.providers(builder).stream()
                .filter(each -> each instanceof ParamConverterProvider && !(each instanceof ClientConverters))
                .<ParamConverter<?>>map(each -> ((ParamConverterProvider) each).getConverter(raw, generic, annotations))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
