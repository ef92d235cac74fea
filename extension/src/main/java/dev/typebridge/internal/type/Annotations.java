package dev.typebridge.internal.type;

import io.leangen.geantyref.AnnotationFormatException;
import io.leangen.geantyref.TypeFactory;
import java.lang.annotation.Annotation;
import java.util.Map;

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

    /** Makes an annotation. The members that are not given have their defaults. */
    public static Annotation make(Class<? extends Annotation> type, Map<String, Object> members) {
        try {
            return TypeFactory.annotation(type, members);
        } catch (AnnotationFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
