package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.constraint.Located;
import dev.typebridge.internal.rest.constraint.SweptConstraints;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.Errors;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.WebApplicationException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** After a request's first error, finds all the others, so that the client learns of them in one response. */
public final class Sweep {

    private final Services services;

    Sweep(Services services) {
        this.services = services;
    }

    public WebApplicationException answer(Exchange exchange) {
        return exchange.answer(() -> {
            try {
                return sweep(exchange, Objects.requireNonNull(exchange.endpoint()));
            } catch (RuntimeException e) {
                // It would have been the answer, had its parameter come first.
                return ApplicationFailure.of(e);
            }
        });
    }

    private InvalidRequestException sweep(Exchange exchange, Endpoint endpoint) {
        if (services.converters().settings().runtimeErrors()) {
            // The first error is then the whole answer.
            return exchange.refusals().values().stream()
                    .findFirst()
                    .orElseGet(() -> exchange.request().errors().toException());
        }
        Map<Declaration, Optional<Object>> values = new HashMap<>();
        for (Endpoint.Entry entry : endpoint.entries()) {
            Input input = entry.input();
            if (input != null && canRead(input, exchange)) {
                try {
                    values.put(entry.declaration(), Optional.ofNullable(exchange.read(input)));
                } catch (InvalidRequestException refusal) {
                    exchange.refused(input, refusal);
                }
            }
        }
        List<Exception> unreadable = new ArrayList<>();
        Declaration body = endpoint.body();
        if (body != null) {
            bodyOf(exchange, body, unreadable).ifPresent(value -> values.put(body, Optional.of(value)));
        }
        for (InvalidRequestException refusal : exchange.refusals().values()) {
            if (refusal.errors().isEmpty()) {
                return refusal;
            }
        }
        Errors errors = inOrder(
                exchange,
                endpoint,
                Constraints.isApiPresent() ? SweptConstraints.of(services, exchange, values) : List.of());
        unreadable.forEach(failure -> Integrations.addMistakes(failure, services.converters(), errors));
        return errors.toException();
    }

    private static boolean canRead(Input input, Exchange exchange) {
        return input.slot().isEntity()
                ? exchange.body() != Exchange.Body.YIELDED
                : input.slot().source() != Source.FORM || exchange.request().knowsForm();
    }

    /** Gives the body for the sake of its constraints, and of the mistakes that reading it shows. */
    private Optional<Object> bodyOf(Exchange exchange, Declaration body, List<Exception> failures) {
        return switch (exchange.body()) {
            case READ -> Optional.ofNullable(exchange.bodyValue());
            case UNREAD ->
                body.slot().isValidated() || body.slot().constrainsContent() || isConvertedJson(exchange)
                        ? exchange.request().readBody(body.slot().type(), failures::add)
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private boolean isConvertedJson(Exchange exchange) {
        return services.converters().settings().jsonEnabled()
                && HeaderValue.contentTypeOf(exchange.request().context())
                        .main()
                        .endsWith("json");
    }

    private static Errors inOrder(Exchange exchange, Endpoint endpoint, List<Located> violations) {
        Errors errors = exchange.request().errors();
        Map<Input, InvalidRequestException> refusals = new LinkedHashMap<>(exchange.refusals());
        List<Located> rest = new ArrayList<>(violations);
        for (Endpoint.Entry entry : endpoint.entries()) {
            Optional.ofNullable(refusals.remove(entry.input())).ifPresent(errors::addAll);
            Predicate<Located> isHere = violation -> entry.declaration().equals(violation.declaration());
            rest.stream().filter(isHere).forEach(violation -> violation.addTo(errors));
            rest.removeIf(isHere);
        }
        refusals.values().forEach(errors::addAll);
        rest.forEach(violation -> violation.addTo(errors));
        return errors;
    }
}
