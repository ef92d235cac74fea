package dev.typebridge.it.apps.documented;

import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

public class OwnFilter implements OASFilter {

    @Override
    public org.eclipse.microprofile.openapi.models.parameters.Parameter filterParameter(
            org.eclipse.microprofile.openapi.models.parameters.Parameter parameter) {
        return "internal".equals(parameter.getName()) ? null : parameter;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        return operation.description("filtered");
    }
}
