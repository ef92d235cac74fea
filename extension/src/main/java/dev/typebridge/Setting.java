package dev.typebridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Beside {@code @Inject}, asks for a configuration value, converted as a request parameter would be and with the same format annotations. Values
 * come from MicroProfile Config where it is present, else from system properties.
 *
 * <p>The type may be anything that converts from text. A record, a bean, a list or a map may instead be bound from the
 * keys below this one, and is then validated. The value is read anew for each injection; a {@code Supplier} or a
 * {@code Provider} reads it at each call.
 *
 * <p>A missing or bad value fails the deployment, as do an expression that cannot be expanded and a broken constraint on
 * the field or parameter. The message names the key and never the value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
public @interface Setting {

    /** What {@link #defaultValue} is where there is no default. */
    String NO_DEFAULT = "dev.typebridge.Setting.NO_DEFAULT";

    /**
     * The key, or the prefix of an object's keys.
     *
     * @return a key such as {@code orders.cutoff}
     */
    String value();

    /**
     * The text that stands in where the key is not set. Without one, only an {@code Optional} may be missing.
     *
     * @return the text; empty for an empty string or collection, or for an object of which no key need be set
     */
    String defaultValue() default NO_DEFAULT;
}
