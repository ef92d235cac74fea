package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.MethodRoles;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns away a caller whom an enterprise bean is going to refuse, before any look-up runs for that caller. As a filter it
 * notes who the caller is to the container, which the application's filters may go on to hide.
 */
@PreMatching
@Priority(Integer.MIN_VALUE / 2)
public final class RoleGuard implements ContainerRequestFilter {

    private static final String CALLER = "dev.typebridge.caller";

    private final Services services;
    private final RuntimeAdapter adapter;
    private final Map<List<Object>, Optional<MethodRoles>> roles = new ConcurrentHashMap<>();

    RoleGuard(Services services, RuntimeAdapter adapter) {
        this.services = services;
        this.adapter = adapter;
    }

    /** Tells whether the application has any session bean. */
    boolean isNeeded() {
        return !services.discovered().sessionBeans().isEmpty();
    }

    @Override
    public void filter(ContainerRequestContext request) {
        request.setProperty(CALLER, request.getSecurityContext());
    }

    /** Checks the caller of the matched method. */
    void check(Endpoint endpoint, ContainerRequestContext request) {
        ResourceClass resource = endpoint.resource();
        ResourceMethod method = endpoint.method();
        if (isNeeded()
                && resource != null
                && method != null
                && refuses(resource, method, request)
                && endpoint.entries().stream().map(Endpoint.Entry::extractor).anyMatch(this::mayLookUp)) {
            throw refusal();
        }
    }

    /** Checks the caller of the locator whose parameter this may be. The runtime does not say which one it is calling. */
    void checkLocator(
            ParamExtractor extractor, Supplier<List<ResourceIndex.Use>> uses, ContainerRequestContext request) {
        if (!isNeeded() || !mayLookUp(extractor)) {
            return;
        }
        List<ResourceIndex.Use> early = uses.get();
        List<Object> matched = request.getUriInfo().getMatchedResources();
        List<ResourceIndex.Use> ofMatched = early.stream()
                .filter(use -> !matched.isEmpty()
                        && (use.resource().type().isInstance(matched.get(0))
                                || use.resource().type().equals(matched.get(0))))
                .toList();
        List<ResourceIndex.Use> candidates = ofMatched.isEmpty() ? early : ofMatched;
        if (!candidates.isEmpty() && candidates.stream().allMatch(use -> refusesLocator(use, request))) {
            throw refusal();
        }
    }

    private boolean refusesLocator(ResourceIndex.Use use, ContainerRequestContext request) {
        return use.resource().methods().values().stream()
                .filter(method -> method.parameters().stream()
                        .flatMap(ParamDeclaration::flattened)
                        .anyMatch(use.declaration()::equals))
                .anyMatch(method -> refuses(use.resource(), method, request));
    }

    /** A filter that grants the role may have signed the caller in with the container too, so its word also counts. */
    private boolean refuses(ResourceClass resource, ResourceMethod method, ContainerRequestContext request) {
        return roles.computeIfAbsent(
                        List.of(resource.type(), method.method()), key -> MethodRoles.of(resource, method, services))
                .filter(required -> Stream.of(request.getProperty(CALLER), request.getSecurityContext())
                        .noneMatch(caller ->
                                caller instanceof SecurityContext known && adapter.mayAdmit(known, required.allowed())))
                .isPresent();
    }

    /** A built-in converter knows nothing that a caller could learn, so the container's own answer is left to come. */
    private boolean mayLookUp(@Nullable ParamExtractor extractor) {
        if (!(extractor instanceof ValueExtractor)) {
            return extractor instanceof ObjectExtractor;
        }
        return extractor.spec().layers().stream().anyMatch(layer -> {
            ResolvedConverter converter = services.converters().find(new TypePair(Types.STRING, layer));
            return converter != null
                    && (converter.step() == ChainStep.CONVENTION
                            ? !Types.isJdk(layer.rawType())
                            : converter.step().isChosenByApplication() && converter.step() != ChainStep.FORMAT);
        });
    }

    /** An application's mapper gets the exception that the container would have thrown. */
    private static WebApplicationException refusal() {
        try {
            return ApplicationFailure.forbidding(Class.forName("jakarta.ejb.EJBAccessException")
                    .asSubclass(RuntimeException.class)
                    .getConstructor(String.class)
                    .newInstance("The caller lacks the role that the method requires"));
        } catch (ReflectiveOperationException e) {
            return new ForbiddenException(e);
        }
    }
}
