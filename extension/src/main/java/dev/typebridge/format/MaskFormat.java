package dev.typebridge.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives text a fixed shape. With the mask {@code (###) ###-####}, the text {@code (555) 010-0199} is read as the value
 * {@code 5550100199}, and that value is printed as that text.
 *
 * <p>It applies to strings, and to an application's types that convert from one. On a container or an {@code Optional},
 * it applies to the elements. It may also annotate an annotation of your own.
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
public @interface MaskFormat {

    /**
     * The mask, in which these characters each stand for one of the value's. Any other stands for itself, as does one
     * that follows an apostrophe.
     *
     * <ul>
     *   <li>{@code #}: a digit
     *   <li>{@code ?}: a letter
     *   <li>{@code U}, {@code L}: a letter, which is put into upper or lower case
     *   <li>{@code A}: a letter or a digit
     *   <li>{@code H}: a hexadecimal digit, which is put into upper case
     *   <li>{@code *}: anything
     * </ul>
     *
     * @return the mask
     */
    String value();

    /**
     * What the client is told in place of the built-in reason. {@code {key}} stands for that entry of the application's
     * messages.
     *
     * @return the reason
     */
    String message() default "";
}
