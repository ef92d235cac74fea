package dev.typebridge.rest;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Finds a JPA entity by the id that a client sent, through the application's {@code EntityManager} bean. It goes on a
 * parameter or on a member of a bound object, whose type is an entity, or an {@code Optional}, a collection or an array
 * of entities. A collection takes one query, and keeps the order of the ids.
 *
 * <p>An id that no entity has is refused as {@code not-found}, which is 404 in a path and 400 elsewhere. That holds for an
 * {@code Optional} too, which is empty only where no id was sent. Format annotations beside this one describe the id.
 *
 * <p><b>It does not authorize.</b> Any caller can name any id, so check that the entity is the caller's to see.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.PARAMETER,
    ElementType.RECORD_COMPONENT,
    ElementType.TYPE_USE,
    ElementType.ANNOTATION_TYPE
})
public @interface Lookup {

    /**
     * Chooses among several {@code EntityManager} beans. Without it, the only one or the {@code @Default} one is used.
     *
     * @return the qualifier that the bean has
     */
    Class<? extends Annotation> qualifier() default Annotation.class;
}
