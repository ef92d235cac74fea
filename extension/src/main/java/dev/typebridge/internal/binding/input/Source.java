package dev.typebridge.internal.binding.input;

import java.lang.annotation.Annotation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The part of a request that a value came in. */
public enum Source {
    PATH,
    QUERY,
    FORM,
    MATRIX,
    HEADER,
    COOKIE,
    BODY;

    /** Gives the source that a REST annotation stands for. It goes by name, since a bare JDK lacks the classes. */
    public static @Nullable Source of(Annotation annotation) {
        return switch (annotation.annotationType().getName()) {
            case "jakarta.ws.rs.PathParam" -> PATH;
            case "jakarta.ws.rs.QueryParam" -> QUERY;
            case "jakarta.ws.rs.FormParam" -> FORM;
            case "jakarta.ws.rs.MatrixParam" -> MATRIX;
            case "jakarta.ws.rs.HeaderParam" -> HEADER;
            case "jakarta.ws.rs.CookieParam" -> COOKIE;
            default -> null;
        };
    }

    /** Gives the word that clients see. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Tells whether the names here are settled by others than the bound type: by a URI template, a browser or a proxy.
     * A member takes such a name as it is, however deep the member lies, and none of them is unknown.
     */
    public boolean hasFixedNames() {
        return this != QUERY && this != FORM && this != BODY;
    }
}
