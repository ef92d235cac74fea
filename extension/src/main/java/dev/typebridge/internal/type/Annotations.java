package dev.typebridge.internal.type;

import java.lang.annotation.Annotation;

/** Reads annotations whose classes Typebridge must not name. */
public final class Annotations {

    private Annotations() {}

    public static Object member(Annotation annotation, String name) {
        try {
            return annotation.annotationType().getMethod(name).invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + name + " of " + annotation, e);
        }
    }
}
