package dev.typebridge.internal.rest;

import dev.typebridge.internal.rest.check.DeploymentCheck;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;

/** Checks each resource class as the runtime deploys it, since not every runtime lists them beforehand. */
public final class MethodCheck implements DynamicFeature {

    private final DeploymentCheck check;

    MethodCheck(DeploymentCheck check) {
        this.check = check;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (resource.getResourceClass() != null) {
            check.require(resource.getResourceClass());
        }
    }
}
