package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.check.DeploymentCheck;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.ResourceMethod;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.List;

/** Checks each resource class as the runtime deploys it, since not every runtime lists them beforehand. */
public final class MethodCheck implements DynamicFeature {

    private final Parts parts;
    private final DeploymentCheck check;

    MethodCheck(Parts parts, DeploymentCheck check) {
        this.parts = parts;
        this.check = check;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Class<?> type = resource.getResourceClass();
        Method method = resource.getResourceMethod();
        if (type != null && method != null) {
            List<Declaration> parameters = parts.resources()
                    .of(type)
                    .method(method)
                    .map(ResourceMethod::parameters)
                    .orElse(List.of());
            parts.vendor().deploys(method, parameters);
            parts.vendor().whenProvidersAreKnown(() -> check.require(type));
        }
    }
}
