package dev.typebridge.internal.rest.model;

import dev.typebridge.internal.type.Adapters;

/** Tells the classes of a runtime, and Typebridge's own, from an application's. */
public interface ClassOrigins {

    ClassOrigins KNOWN = Adapters.load(ClassOrigins.class);

    boolean isOfRuntime(Class<?> type);

    default boolean isOfTypebridge(Class<?> type) {
        return type.getName().startsWith("dev.typebridge.internal.");
    }

    default boolean isOfApplication(Class<?> type) {
        return !isOfRuntime(type) && !isOfTypebridge(type);
    }
}
