package dev.typebridge.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@link java.time.Duration} a unit for bare numbers, and a style to be printed in. Every style is always read,
 * since no text means different things in two of them.
 *
 * <p>On a container or an {@code Optional}, it applies to the elements. It may also annotate an annotation of your own.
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
public @interface DurationFormat {

    /**
     * How a duration is printed.
     *
     * @return the style
     */
    Style style() default Style.ISO8601;

    /**
     * The unit of a number that has none, which is also the unit that {@link Style#SIMPLE} prints in.
     *
     * @return the unit
     */
    Unit defaultUnit() default Unit.MILLIS;

    /**
     * What the client is told in place of the built-in reason. {@code {key}} stands for that entry of the application's
     * messages.
     *
     * @return the reason
     */
    String message() default "";

    /** The ways to print a duration. None of them drops anything. */
    enum Style {
        /** One number and its unit, such as {@code 90m}: the default unit, or a smaller one where that is needed. */
        SIMPLE,
        /** ISO 8601, such as {@code PT1H30M}. */
        ISO8601,
        /** A number for each unit, such as {@code 1h30m}. */
        COMPOSITE
    }

    /** The units of a duration. */
    enum Unit {
        /** Nanoseconds, written {@code ns}. */
        NANOS,
        /** Microseconds, written {@code us}. */
        MICROS,
        /** Milliseconds, written {@code ms}. */
        MILLIS,
        /** Seconds, written {@code s}. */
        SECONDS,
        /** Minutes, written {@code m}. */
        MINUTES,
        /** Hours, written {@code h}. */
        HOURS,
        /** Days of 24 hours, written {@code d}. */
        DAYS
    }
}
