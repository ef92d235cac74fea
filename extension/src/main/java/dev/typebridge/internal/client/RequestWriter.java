package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.annotation.Priority;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Completes a request before the application's filters see it: with what the client could not be handed as one text. */
@Priority(1)
public final class RequestWriter implements ClientRequestFilter {

    private final ClientContext parts;
    private final ClientParamOwners claims;

    RequestWriter(ClientContext parts, ClientParamOwners claims) {
        this.parts = parts;
        this.claims = claims;
    }

    @Override
    public void filter(ClientRequestContext request) {
        ClientOperation operation = parts.operationOf(request);
        refuseDropped(operation);
        if (operation.hasResolvedEntity() && !operation.hasFormParameters()) {
            removeEntity(request);
        }
        List<SentValue> values = new ArrayList<>(takeBound(operation, request));
        OutgoingRequest outgoing = new OutgoingRequest(request, parts.dialect());
        for (ClientArgument argument : operation.arguments()) {
            ParamSpec spec = argument.spec();
            if (argument.isRewritten()) {
                values.addAll(rewrite(
                        argument, argument.reader().apply(parts.dialect().arguments(request)), outgoing));
            } else if (ArgumentPrinters.isDeclaredAsObject(spec)
                    && claims.printerOf(spec).isPresent()) {
                // For null, Jersey sends the default without asking a converter.
                outgoing.remove(spec.source(), (name, text) -> name.equals(spec.name()) && text.isEmpty());
            }
        }
        values.addAll(outgoing.takeBundles(parts.bundles()));
        outgoing.finish(
                values,
                operation.takesForm() ? Source.FORM : Source.QUERY,
                () -> parts.dialect().queryStyle(parts.builder()));
    }

    /**
     * The member's value is out of reach, and may well be null. So a call that could have been made without Typebridge
     * goes ahead, after the warning from {@code build()}.
     */
    private void refuseDropped(ClientOperation operation) {
        for (BeanMember member : operation.dropped()) {
            if (parts.printers().isWrittenForTypebridge(member.spec())) {
                throw new DeclarationException(member.complaint());
            }
        }
    }

    private List<SentValue> rewrite(ClientArgument argument, @Nullable Object value, OutgoingRequest outgoing) {
        ParamSpec spec = argument.spec();
        ArgumentPrinter printer = claims.printerOf(spec).orElse(null);
        if (spec.source() == Source.FORM && outgoing.hasOtherEntity()) {
            if (printer != null && !ArgumentPrinters.hasOwnMeaning(spec) && leavesBundle(printer, value)) {
                throw new DeclarationException(
                        spec.annotationText() + " " + spec.type() + " cannot be sent in a"
                                + " multipart form, whose parts hold one value each. Declare a plain value, and pass null for none.");
            }
            return List.of();
        }
        if (printer != null) {
            outgoing.remove(spec.source(), (name, text) -> isNameOf(spec, name));
            return printer.print(value);
        }
        // CXF overlooks a bean's field that has no setter, and Quarkus a matrix parameter.
        boolean wasOverlooked = value != null
                && (spec.source() == Source.MATRIX || argument.declaration().site() != ParamDeclaration.Site.PARAMETER)
                && !(value instanceof Map<?, ?>)
                && !claims.isTaken(spec)
                && !ArgumentPrinters.hasOwnMeaning(spec)
                && !outgoing.has(spec.source(), (name, text) -> isNameOf(spec, name));
        return wasOverlooked ? parts.printers().ofValues(spec).naming(spec).print(value) : List.of();
    }

    private static boolean isNameOf(ParamSpec spec, String name) {
        return spec.source() == Source.HEADER
                ? name.equalsIgnoreCase(spec.name())
                : name.equals(spec.name()) || name.equals(spec.name() + "[]");
    }

    private boolean leavesBundle(ArgumentPrinter printer, @Nullable Object value) {
        // Each element of a collection is a part of its own.
        boolean isEachPrinted =
                value instanceof Collection<?> all && printer.print(value).size() == all.size();
        return value != null
                && !isEachPrinted
                && parts.bundles().isIn(parts.bundles().textOf(printer.print(value)));
    }

    /** Takes a {@code @Bind} object out of the body, where the client has put it. */
    private List<SentValue> takeBound(ClientOperation operation, ClientRequestContext request) {
        ClientArgument bound = operation.bound();
        if (bound == null) {
            return List.of();
        }
        if (parts.dialect().dropsEntityOf(request.getMethod()) || operation.hasFormParameters()) {
            throw new DeclarationException(bound.declaration().place() + " is taken for the body, which this client"
                    + " cannot send here. Add @HeaderParam(ArgumentResolver.SLOT) to the parameter, at both ends.");
        }
        Object value = parts.dialect().convertsElements()
                ? bound.reader().apply(parts.dialect().arguments(request))
                : request.getEntity();
        removeEntity(request);
        return claims.printerOf(bound.spec()).orElseThrow().print(value);
    }

    private static void removeEntity(ClientRequestContext request) {
        request.setEntity(null);
        request.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
    }
}
