package dev.typebridge.internal.runtime;

import jakarta.ws.rs.core.Configurable;
import java.util.stream.Stream;

/** The one place that recognizes a REST runtime. */
enum RestRuntime {
    JERSEY("org.glassfish.jersey."),
    QUARKUS("org.jboss.resteasy.reactive."),
    RESTEASY("org.jboss.resteasy."),
    CXF("org.apache.cxf."),
    UNKNOWN("");

    private final String prefix;

    RestRuntime(String prefix) {
        this.prefix = prefix;
    }

    /** A server around the runtime may bring a class of its own for one of the two. */
    static RestRuntime of(Configurable<?> context) {
        RestRuntime known = owning(context.getConfiguration());
        return known != UNKNOWN ? known : owning(context);
    }

    private static RestRuntime owning(Object part) {
        return Stream.of(values())
                .filter(runtime -> part.getClass().getName().startsWith(runtime.prefix))
                .findFirst()
                .orElseThrow();
    }
}
