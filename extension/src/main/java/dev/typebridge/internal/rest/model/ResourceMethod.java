package dev.typebridge.internal.rest.model;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource method or a sub-resource locator.
 *
 * @param method its most specific declaration that is not a proxy's
 * @param subResource the class that a locator declares to return; null for a resource method
 */
public record ResourceMethod(
        Method method,
        List<ParamDeclaration> parameters,
        @Nullable Class<?> subResource) {

    public boolean isLocator() {
        return subResource != null;
    }
}
