package dev.typebridge.it.apps.ordinary;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Quarkus takes a filter for a bean; the others construct it. */
@ApplicationScoped
public class InjectedFilter implements OASFilter {

    @Inject
    BeanManager beans;

    @Override
    public Operation filterOperation(Operation operation) {
        return operation.description(beans == null ? "constructed" : "injected");
    }
}
