package dev.typebridge.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names what separates the items in the text of an array, a collection or a stream. In a request it also splits strings
 * and the application's own types, which otherwise take one value each.
 *
 * <pre>{@code
 * @QueryParam("tags") @Delimiter("|") List<String> tags      // tags=red|green
 * }</pre>
 *
 * White space around an item is dropped, and so are blank items. Double quotes around an item protect a delimiter or
 * white space in it, and a quote inside them is written twice. On an {@code Optional} or a map, the annotation applies to
 * the values. It may be used as a meta-annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
    ElementType.FIELD,
    ElementType.PARAMETER,
    ElementType.METHOD,
    ElementType.RECORD_COMPONENT,
    ElementType.TYPE_USE,
    ElementType.ANNOTATION_TYPE
})
public @interface Delimiter {

    /**
     * Gives the separator.
     *
     * @return one or more characters, taken literally; none may be a double quote
     */
    String value() default ",";
}
