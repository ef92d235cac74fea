package dev.typebridge.internal.rest.constraint;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.input.CurrentRequest;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.problem.MapperLookup;
import dev.typebridge.internal.rest.problem.MapperSupport;
import dev.typebridge.internal.rest.problem.ProblemResponses;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.request.AcceptLanguage;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.StreamSupport;

/** Gives the violations that the runtime finds the same response as conversion errors. */
@Priority(MapperSupport.PRIORITY)
public final class ViolationMapper implements ExceptionMapper<ConstraintViolationException> {

    private final Services services;
    private final MapperLookup mappers;
    private final ResourceIndex resources;
    private final CurrentRequest currentRequest;

    @Context
    private Providers providers;

    @Context
    private HttpHeaders headers;

    public ViolationMapper(Services services, MapperLookup mappers, CurrentRequest currentRequest) {
        this.mappers = mappers;
        this.services = services;
        this.resources = services.shared(ResourceIndex.class, ResourceIndex::new);
        this.currentRequest = currentRequest;
    }

    @Override
    public Response toResponse(ConstraintViolationException exception) {
        Set<ConstraintViolation<?>> violations =
                Objects.requireNonNullElse(exception.getConstraintViolations(), Set.of());
        // This mapper is the nearer one, and so has to make way itself.
        ExceptionMapper<ValidationException> wider = mappers.mapperFor(new ValidationException(), providers);
        if (wider != null && !ClassOrigins.KNOWN.isOfRuntime(wider.getClass())) {
            return wider.toResponse(exception);
        }
        if (violations.stream().anyMatch(ViolationMapper::isOfResult)) {
            return MapperSupport.serverError(exception);
        }
        if (violations.isEmpty() || !violations.stream().allMatch(this::isOfResource)) {
            return wider == null ? MapperSupport.serverError(exception) : wider.toResponse(exception);
        }
        return answer(violations);
    }

    /** A violation in a service or an entity is not about the request, and its path is none of the client's business. */
    private boolean isOfResource(ConstraintViolation<?> violation) {
        return violation.getExecutableParameters() != null
                ? ViolationNames.methodOf(violation, resources).isPresent()
                : resources.of(violation.getRootBeanClass()).members().size() > 0;
    }

    private Response answer(Set<ConstraintViolation<?>> violations) {
        Locale language = AcceptLanguage.of(headers.getRequestHeaders(), services.converters())
                .language();
        Map<List<String>, String> translations = translate(violations, language);
        List<ParamDeclaration> order = violations.stream()
                .flatMap(violation -> ViolationNames.methodOf(violation, resources).stream())
                .limit(1)
                .flatMap(method -> method.parameters().stream())
                .flatMap(ParamDeclaration::flattened)
                .toList();
        RequestState state = currentRequest.current();
        RequestErrors errors = new RequestErrors(services.converters().settings(), language);
        violations.stream()
                .map(violation -> ViolationNames.locate(
                        violation,
                        translations.getOrDefault(keyOf(violation), violation.getMessage()),
                        resources,
                        state))
                .sorted(Comparator.comparingInt((LocatedViolation located) ->
                                located.declaration() == null ? order.size() : order.indexOf(located.declaration()))
                        .thenComparing(LocatedViolation.ORDER))
                .forEach(located -> located.addTo(errors));
        InvalidRequestException invalid = errors.toException();
        return MapperSupport.byApplication(invalid, mappers, providers).orElseGet(() -> ProblemResponses.of(invalid));
    }

    private static boolean isOfResult(ConstraintViolation<?> violation) {
        return StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
                .anyMatch(node -> node.getKind() == ElementKind.RETURN_VALUE);
    }

    /**
     * Validates again, for the messages alone: a runtime writes them in the server's language. Interpolating their
     * templates here instead could evaluate input that a validator has put into one.
     */
    private Map<List<String>, String> translate(Set<ConstraintViolation<?>> violations, Locale language) {
        Map<List<String>, String> messages = new HashMap<>();
        Set<Object> done = Collections.newSetFromMap(new IdentityHashMap<>());
        try {
            services.constraints()
                    .validators()
                    .ifPresent(validators -> violations.stream()
                            .filter(violation -> done.add(Objects.requireNonNullElse(
                                    violation.getExecutableParameters(),
                                    Objects.requireNonNullElse(violation.getRootBean(), done))))
                            .limit(3)
                            .flatMap(violation -> again(violation, validators.in(language)).stream())
                            // A key that is left is one that only the runtime's interpolator knows.
                            .filter(violation -> !violation.getMessage().equals(violation.getMessageTemplate()))
                            .forEach(violation -> messages.merge(
                                    keyOf(violation),
                                    violation.getMessage(),
                                    (one, other) -> one.equals(other) ? one : null)));
        } catch (ValidationException | IllegalArgumentException e) {
            return Map.of();
        }
        return messages;
    }

    private Set<ConstraintViolation<Object>> again(ConstraintViolation<?> violation, Validator validator) {
        Object root = violation.getRootBean();
        Object[] arguments = violation.getExecutableParameters();
        if (root == null) {
            return Set.of();
        }
        return arguments == null
                ? validator.validate(root)
                : ViolationNames.methodOf(violation, resources)
                        .map(method -> validator.forExecutables().validateParameters(root, method.method(), arguments))
                        .orElse(Set.of());
    }

    /** Leaves out the names of parameters, which depend on the provider's configuration. */
    private static List<String> keyOf(ConstraintViolation<?> violation) {
        List<String> key = new ArrayList<>();
        for (Path.Node node : violation.getPropertyPath()) {
            key.add(
                    node.getKind() == ElementKind.PARAMETER
                            ? String.valueOf(node.as(Path.ParameterNode.class).getParameterIndex())
                            : node.getName() + "/" + node.getIndex() + "/" + node.getKey());
        }
        key.add(violation.getMessageTemplate());
        key.add(
                violation.getConstraintDescriptor() == null
                        ? ""
                        : violation.getConstraintDescriptor().getAnnotation().toString());
        return key;
    }
}
