package dev.typebridge.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a date or a time is written, both for reading and for printing.
 *
 * <p>It applies to the dates and times of {@code java.time}, to {@code Month} and {@code DayOfWeek}, to {@code Date},
 * {@code Calendar} and the dates of {@code java.sql}, and to a {@code Long} of milliseconds since 1970. On a container
 * or an {@code Optional}, it applies to the elements. It may also annotate an annotation of your own.
 *
 * <p>Give at most one of {@link #iso}, {@link #style} and {@link #epoch}, or a {@link #pattern}. Beside {@code iso} or
 * {@code style}, which then prints, patterns are further forms to read. With none of the four, text is read as it is
 * without the annotation.
 *
 * <p>Reading is strict: the whole text must fit, and the date must exist. A format that
 * cannot fill the declared type is a {@link dev.typebridge.DeclarationException}.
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
public @interface DateTimeFormat {

    /**
     * The patterns, in the letters of {@link java.time.format.DateTimeFormatter}. The first one prints. Any of them
     * reads, and text that two of them read as different values is refused as {@code ambiguous}.
     *
     * <p>{@code yy} takes two digits, for a year from 80 years back to 20 ahead, or four; {@code yyyy} takes four. A
     * leading zero may be left out where a separator ends the number. A pattern that is nearly always a mistake, such
     * as {@code YYYY-MM-dd}, is refused with its correction.
     *
     * @return the patterns
     */
    String[] pattern() default {};

    /**
     * The ISO 8601 form that is printed, and the only one that is read apart from the patterns.
     *
     * @return the form
     */
    ISO iso() default ISO.NONE;

    /**
     * The locale's own form, as one letter for the date and one for the time: {@code S} (short), {@code M} (medium),
     * {@code L} (long), {@code F} (full), or {@code -} to leave that part out. {@code "M-"} is a medium date.
     *
     * @return the two letters
     */
    String style() default "";

    /**
     * Reads and prints a number that counts from the start of 1970 in UTC, for the years 0 to 9999.
     *
     * @return what the number counts
     */
    Epoch epoch() default Epoch.NONE;

    /**
     * A regular expression that the whole text must match as well, white space around it aside.
     *
     * @return the expression
     */
    String regex() default "";

    /**
     * The zone, such as {@code Europe/Berlin}, of text that names none, and in which a moment is printed unless its
     * own offset is. A {@code LocalDateTime} or a {@code LocalDate} that is sent as a moment is read in it too. It takes
     * the place of the configured zone.
     *
     * @return the zone's identifier
     */
    String zone() default "";

    /**
     * The language tag, such as {@code de-CH}, for names and styles. It takes the place of the caller's locale.
     *
     * @return the tag
     */
    String locale() default "";

    /**
     * What the client is told in place of the built-in reason. {@code {key}} stands for that entry of the application's
     * messages.
     *
     * @return the reason
     */
    String message() default "";

    /** The forms of ISO 8601. */
    enum ISO {
        /** A date, such as {@code 2024-03-09}. */
        DATE,
        /** A time, such as {@code 14:30:00}, with an offset where the type has one. */
        TIME,
        /** A date and a time, such as {@code 2024-03-09T14:30:00}, with an offset where the type has one. */
        DATE_TIME,
        /** No ISO form is asked for. */
        NONE
    }

    /** What a number since 1970 counts. */
    enum Epoch {
        /** Seconds, as in Unix time. A fraction is read and printed where the value has one. */
        SECONDS,
        /** Milliseconds, as in Java and JavaScript. */
        MILLISECONDS,
        /** The text is no such number. */
        NONE
    }
}
