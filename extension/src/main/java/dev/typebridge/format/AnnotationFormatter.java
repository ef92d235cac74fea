package dev.typebridge.format;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import java.lang.annotation.Annotation;

/**
 * Gives meaning to an application's own format annotation. The annotation needs runtime retention. On a container or an
 * {@code Optional}, it applies to the elements.
 *
 * @param <A> the annotation
 * @param <T> the type that is formatted, or a supertype of all that are
 */
@FunctionalInterface
public interface AnnotationFormatter<A extends Annotation, T> {

    /**
     * Makes the formatter for one declaration. The result is kept.
     *
     * @param annotation the annotation as it was written
     * @param type the annotated type
     * @return the formatter
     * @throws DeclarationException if the annotation is used wrongly; an {@link IllegalArgumentException} counts as one
     */
    Formatter<T> create(A annotation, TypeRef<?> type);
}
