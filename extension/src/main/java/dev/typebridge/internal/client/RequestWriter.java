package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Slot;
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

    private final Parts parts;
    private final Claims claims;

    RequestWriter(Parts parts, Claims claims) {
        this.parts = parts;
        this.claims = claims;
    }

    @Override
    public void filter(ClientRequestContext request) {
        Operation operation = parts.operationOf(request);
        refuseDropped(operation);
        if (operation.hasResolvedEntity() && !operation.hasFormParameters()) {
            removeEntity(request);
        }
        List<Sent> values = new ArrayList<>(takeBound(operation, request));
        Outgoing outgoing = new Outgoing(request, parts.dialect());
        for (Argument argument : operation.arguments()) {
            Slot slot = argument.slot();
            if (argument.isRewritten()) {
                values.addAll(rewrite(
                        argument, argument.reader().apply(parts.dialect().arguments(request)), outgoing));
            } else if (Printers.isDeclaredAsObject(slot)
                    && claims.printerOf(slot).isPresent()) {
                // For null, Jersey sends the default without asking a converter.
                outgoing.remove(slot.source(), (name, text) -> name.equals(slot.name()) && text.isEmpty());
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
    private void refuseDropped(Operation operation) {
        for (BeanMember member : operation.dropped()) {
            if (parts.printers().isWrittenForTypebridge(member.slot())) {
                throw new DeclarationException(member.complaint());
            }
        }
    }

    private List<Sent> rewrite(Argument argument, @Nullable Object value, Outgoing outgoing) {
        Slot slot = argument.slot();
        Printer printer = claims.printerOf(slot).orElse(null);
        if (slot.source() == Source.FORM && outgoing.hasOtherEntity()) {
            if (printer != null && !Printers.hasOwnMeaning(slot) && leavesBundle(printer, value)) {
                throw new DeclarationException(
                        slot.annotationText() + " " + slot.type() + " cannot be sent in a"
                                + " multipart form, whose parts hold one value each. Declare a plain value, and pass null for none.");
            }
            return List.of();
        }
        if (printer != null) {
            outgoing.remove(slot.source(), (name, text) -> isNameOf(slot, name));
            return printer.print(value);
        }
        // CXF overlooks a bean's field that has no setter, and Quarkus a matrix parameter.
        boolean wasOverlooked = value != null
                && (slot.source() == Source.MATRIX || argument.declaration().site() != Declaration.Site.PARAMETER)
                && !(value instanceof Map<?, ?>)
                && !claims.isTaken(slot)
                && !Printers.hasOwnMeaning(slot)
                && !outgoing.has(slot.source(), (name, text) -> isNameOf(slot, name));
        return wasOverlooked ? parts.printers().ofValues(slot).naming(slot).print(value) : List.of();
    }

    private static boolean isNameOf(Slot slot, String name) {
        return slot.source() == Source.HEADER
                ? name.equalsIgnoreCase(slot.name())
                : name.equals(slot.name()) || name.equals(slot.name() + "[]");
    }

    private boolean leavesBundle(Printer printer, @Nullable Object value) {
        // Each element of a collection is a part of its own.
        boolean isEachPrinted =
                value instanceof Collection<?> all && printer.print(value).size() == all.size();
        return value != null
                && !isEachPrinted
                && parts.bundles().isIn(parts.bundles().textOf(printer.print(value)));
    }

    /** Takes a {@code @Bind} object out of the body, where the client has put it. */
    private List<Sent> takeBound(Operation operation, ClientRequestContext request) {
        Argument bound = operation.bound();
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
        return claims.printerOf(bound.slot()).orElseThrow().print(value);
    }

    private static void removeEntity(ClientRequestContext request) {
        request.setEntity(null);
        request.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
    }
}
