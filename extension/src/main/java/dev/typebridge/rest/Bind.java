package dev.typebridge.rest;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fills a parameter of a resource method with an object built from the request's path, query and form values. The path
 * wins over the other two; headers, cookies and matrix values reach only members annotated for them.
 *
 * <p>The parameter takes the place of the body, so a method has at most one. For several objects, or one beside a JSON
 * body, declare {@code @QueryParam("prefix") @DefaultValue("")} instead, or add {@code @HeaderParam(ArgumentResolver.SLOT)}. With {@code @Valid} the object is validated. A
 * parameter of type {@code BindingResult<T>} is always validated, and receives the errors instead of a 400.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Bind {

    /**
     * The prefix of the object's keys.
     *
     * @return a name such as {@code filter}, for {@code filter.from}; empty for no prefix
     */
    String value() default "";

    /**
     * Whether a key that no member has is an error.
     *
     * @return true to refuse such keys; by default they are ignored
     */
    boolean strict() default false;

    /**
     * The only members that a request may set. A JPA entity needs this list.
     *
     * @return paths such as {@code name} or {@code address.city}; empty for all members
     */
    String[] only() default {};
}
