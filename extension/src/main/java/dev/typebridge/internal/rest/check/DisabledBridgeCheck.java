package dev.typebridge.internal.rest.check;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.input.ResolverClaims;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what only the bridge keeps from clients, where {@code rest.enabled} is false: a runtime would fill it from a
 * header or the body. It uses the standard API alone, since the setting is also the way out on an unsupported runtime.
 */
public final class DisabledBridgeCheck implements DynamicFeature {

    private final Services services;
    private final ResourceIndex resources;
    private final Set<Class<?>> passed = ConcurrentHashMap.newKeySet();

    private DisabledBridgeCheck(Services services, ResourceIndex resources) {
        this.services = services;
        this.resources = resources;
    }

    public static DisabledBridgeCheck of(Services services) {
        ResourceIndex resources = services.shared(ResourceIndex.class, ResourceIndex::new);
        return services.shared(DisabledBridgeCheck.class, () -> new DisabledBridgeCheck(services, resources));
    }

    public void registerIn(FeatureContext context) {
        context.register(this).register(new LateResources());
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        try {
            require(resource.getResourceClass());
        } catch (DeclarationException report) {
            // Not every server logs why an application has failed at this point.
            System.getLogger("dev.typebridge").log(System.Logger.Level.ERROR, report.getMessage());
            throw report;
        }
    }

    /** Checks a sub-resource whose class is known only once a locator has returned it. */
    @Priority(1)
    public final class LateResources implements ContainerRequestFilter {

        /** A runtime that injects nothing here makes every sub-resource known beforehand. */
        @Context
        private @Nullable ResourceInfo matched;

        @Override
        public void filter(ContainerRequestContext request) {
            require(matched == null ? null : matched.getResourceClass());
        }
    }

    private void require(@Nullable Class<?> type) {
        if (type != null && !passed.contains(type)) {
            Problems problems = new Problems();
            examine(List.of(type), problems);
            problems.throwIfAny();
            passed.add(type);
        }
    }

    /** Adds the mistakes in some classes and their sub-resources. */
    public void examine(Collection<Class<?>> roots, Problems problems) {
        resources.reachableFrom(roots).stream()
                .flatMap(ResourceClass::declarations)
                .filter(declaration -> isGuarded(declaration.spec()))
                .forEach(declaration -> problems.add(
                        declaration.place(),
                        "Only Typebridge can fill it, and typebridge.rest.enabled is false, so clients could supply it as"
                                + " they please. Remove that setting, or the declaration."));
    }

    private boolean isGuarded(ParamSpec spec) {
        return spec.isForResolver()
                || spec.has(Bind.class)
                || spec.element().annotation(Lookup.class).isPresent()
                || (spec.isEntity() && spec.element().rawType() == Principal.class)
                || ResolverClaims.of(services).concerns(spec);
    }
}
