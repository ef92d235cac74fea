package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.constraint.LocatedViolation;
import dev.typebridge.internal.rest.constraint.RemainingViolations;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.RequestErrors;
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
public final class RequestErrorCollector {

    private final Services services;

    RequestErrorCollector(Services services) {
        this.services = services;
    }

    public WebApplicationException answer(RequestState state) {
        return state.answer(() -> {
            try {
                return collect(state, Objects.requireNonNull(state.endpoint()));
            } catch (RuntimeException e) {
                // It would have been the answer, had its parameter come first.
                return ApplicationFailure.of(e);
            }
        });
    }

    private InvalidRequestException collect(RequestState state, Endpoint endpoint) {
        if (services.converters().settings().runtimeErrors()) {
            // The first error is then the whole answer.
            return state.refusals().values().stream()
                    .findFirst()
                    .orElseGet(() -> state.request().errors().toException());
        }
        Map<ParamDeclaration, Optional<Object>> values = new HashMap<>();
        for (Endpoint.Entry entry : endpoint.entries()) {
            ParamExtractor extractor = entry.extractor();
            if (extractor != null && canRead(extractor, state)) {
                try {
                    values.put(entry.declaration(), Optional.ofNullable(state.read(extractor)));
                } catch (InvalidRequestException refusal) {
                    state.refused(extractor, refusal);
                }
            }
        }
        List<Exception> unreadable = new ArrayList<>();
        ParamDeclaration body = endpoint.body();
        if (body != null) {
            bodyOf(state, body, unreadable).ifPresent(value -> values.put(body, Optional.of(value)));
        }
        for (InvalidRequestException refusal : state.refusals().values()) {
            if (refusal.errors().isEmpty()) {
                return refusal;
            }
        }
        RequestErrors errors = inOrder(
                state,
                endpoint,
                Constraints.isApiPresent() ? RemainingViolations.of(services, state, values) : List.of());
        unreadable.forEach(failure -> JsonIntegration.addMistakes(failure, services.converters(), errors));
        return errors.toException();
    }

    private static boolean canRead(ParamExtractor extractor, RequestState state) {
        return extractor.spec().isEntity()
                ? state.body() != RequestState.Body.YIELDED
                : extractor.spec().source() != Source.FORM || state.request().knowsForm();
    }

    /** Gives the body for the sake of its constraints, and of the mistakes that reading it shows. */
    private Optional<Object> bodyOf(RequestState state, ParamDeclaration body, List<Exception> failures) {
        return switch (state.body()) {
            case READ -> Optional.ofNullable(state.bodyValue());
            case UNREAD ->
                body.spec().isValidated() || body.spec().constrainsContent() || isConvertedJson(state)
                        ? state.request().readBody(body.spec().type(), failures::add)
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private boolean isConvertedJson(RequestState state) {
        return services.converters().settings().jsonEnabled()
                && HeaderValue.contentTypeOf(state.request().context()).main().endsWith("json");
    }

    private static RequestErrors inOrder(RequestState state, Endpoint endpoint, List<LocatedViolation> violations) {
        RequestErrors errors = state.request().errors();
        Map<ParamExtractor, InvalidRequestException> refusals = new LinkedHashMap<>(state.refusals());
        List<LocatedViolation> rest = new ArrayList<>(violations);
        for (Endpoint.Entry entry : endpoint.entries()) {
            Optional.ofNullable(refusals.remove(entry.extractor())).ifPresent(errors::addAll);
            Predicate<LocatedViolation> isHere =
                    violation -> entry.declaration().equals(violation.declaration());
            rest.stream().filter(isHere).forEach(violation -> violation.addTo(errors));
            rest.removeIf(isHere);
        }
        refusals.values().forEach(errors::addAll);
        rest.forEach(violation -> violation.addTo(errors));
        return errors;
    }
}
