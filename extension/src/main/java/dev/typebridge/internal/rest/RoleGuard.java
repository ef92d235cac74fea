package dev.typebridge.internal.rest;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.engine.Pair;
import dev.typebridge.internal.engine.Resolved;
import dev.typebridge.internal.engine.Step;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.MethodRoles;
import dev.typebridge.internal.rest.input.ObjectInput;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.model.Resources;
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
                && endpoint.entries().stream().map(Endpoint.Entry::input).anyMatch(this::mayLookUp)) {
            throw refusal();
        }
    }

    /** Checks the caller of the locator whose parameter this may be. The runtime does not say which one it is calling. */
    void checkLocator(Input input, Supplier<List<Resources.Use>> uses, ContainerRequestContext request) {
        if (!isNeeded() || !mayLookUp(input)) {
            return;
        }
        List<Resources.Use> early = uses.get();
        List<Object> matched = request.getUriInfo().getMatchedResources();
        List<Resources.Use> ofMatched = early.stream()
                .filter(use -> !matched.isEmpty()
                        && (use.resource().type().isInstance(matched.get(0))
                                || use.resource().type().equals(matched.get(0))))
                .toList();
        List<Resources.Use> candidates = ofMatched.isEmpty() ? early : ofMatched;
        if (!candidates.isEmpty() && candidates.stream().allMatch(use -> refusesLocator(use, request))) {
            throw refusal();
        }
    }

    private boolean refusesLocator(Resources.Use use, ContainerRequestContext request) {
        return use.resource().methods().values().stream()
                .filter(method -> method.parameters().stream()
                        .flatMap(Declaration::flattened)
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
    private boolean mayLookUp(@Nullable Input input) {
        if (!(input instanceof ValueInput)) {
            return input instanceof ObjectInput;
        }
        return input.slot().layers().stream().anyMatch(layer -> {
            Resolved converter = services.converters().find(new Pair(Types.STRING, layer));
            return converter != null
                    && (converter.step() == Step.CONVENTION
                            ? !Types.isJdk(layer.rawType())
                            : converter.step().isChosenByApplication() && converter.step() != Step.FORMAT);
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
