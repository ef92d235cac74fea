package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Registers the providers of one builder's clients. */
@ConstrainedTo(RuntimeType.CLIENT)
public final class ClientFeature implements Feature {

    static final String PROPERTY = "dev.typebridge.client";

    private final DefaultConverters converters;

    private final ClientContext parts;

    ClientFeature(DefaultConverters converters, RestClientBuilder builder) {
        this.converters = converters;

        ClientDialect dialect = ClientDialect.Finder.KNOWN.find(builder);
        ArgumentPrinters printers = new ArgumentPrinters(new StringCodecs(converters), dialect);
        this.parts = new ClientContext(
                builder, dialect, new ClientInterfaces(dialect, printers::isResolved), printers, new ValueBundles());
    }

    /** Reads an interface, and throws for every mistake in its annotations. */
    void add(Class<?> api) {
        Problems problems = new Problems();
        for (ClientArgument argument : parts.interfaces().add(api)) {
            String place = argument.declaration().place();
            try {
                if (parts.printers().of(argument.spec()).isPresent()
                        && parts.dialect().asksNoConverterFor(argument)) {
                    problems.add(
                            place,
                            "This client would ignore the format. Pass the text as it is to be sent, or"
                                    + " declare a type of your own with a Formatter.");
                }
            } catch (DeclarationException e) {
                problems.add(place, String.valueOf(e.getMessage()));
            }
            parts.dialect().failureOf(argument.spec()).ifPresent(reason -> warn(place + ": " + reason));
            if (argument.declaration().site() == ParamDeclaration.Site.PARAMETER) {
                BeanMember.droppedFrom(argument.declaration(), parts.dialect()).stream()
                        .map(BeanMember::complaint)
                        .forEach(ClientFeature::warn);
            }
        }
        if (!problems.isEmpty()) {
            throw problems.toException();
        }
    }

    private static void warn(String sentence) {
        System.getLogger("dev.typebridge").log(System.Logger.Level.WARNING, sentence);
    }

    @Override
    public boolean configure(FeatureContext context) {
        RuntimeParams runtime = parts.dialect().convertsElements()
                ? (raw, generic, annotations) ->
                        parts.applicationsConverter(raw, generic, annotations).isPresent()
                : parts.dialect().params(context);
        ClientParamOwners claims = new ClientParamOwners(parts.printers(), runtime);
        parts.dialect().register(new ClientConverters(parts, claims), context, parts.builder());
        context.register(new RequestWriter(parts, claims));
        context.register(new LanguageCheck(parts, claims, converters));
        if (converters.settings().jsonEnabled()) {
            ClientDialect.Finder.KNOWN.registerJson(context, converters);
        }
        return true;
    }
}
