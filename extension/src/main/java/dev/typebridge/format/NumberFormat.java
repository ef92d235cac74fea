package dev.typebridge.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads and prints a number as the people of a locale write it: {@code 1,234.5} in English, {@code 1.234,5} in German.
 * The whole text must be the number, and grouping separators must stand where they belong, so German {@code 1000.5} is
 * refused. Reading never rounds, and printing does so only where a {@link #pattern} says it should.
 *
 * <p>It applies to the primitive numbers, their wrappers, {@code BigInteger}, {@code BigDecimal}, {@code Number},
 * {@code AtomicInteger} and {@code AtomicLong}. On a container or an {@code Optional}, it applies to the elements. It
 * may also annotate an annotation of your own.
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
public @interface NumberFormat {

    /**
     * Which of the locale's formats is used. It cannot be combined with a {@link #pattern}.
     *
     * @return the style
     */
    Style style() default Style.NUMBER;

    /**
     * A pattern of {@link java.text.DecimalFormat}, such as {@code #,##0.00}. In the pattern a comma always stands for
     * grouping and a point for the decimal separator; the locale decides how they are spelled.
     *
     * @return the pattern, or the empty string for none
     */
    String pattern() default "";

    /**
     * A language tag such as {@code de-CH}, in place of the caller's locale. Set it for amounts of money: the locale
     * also decides the currency.
     *
     * @return the tag, or the empty string for the caller's locale
     */
    String locale() default "";

    /**
     * What the client is told in place of the built-in reason. {@code {key}} stands for that entry of the application's
     * messages.
     *
     * @return the reason
     */
    String message() default "";

    /** The formats that every locale has. */
    enum Style {
        /** A number with grouping, such as {@code 1,234.5}. */
        NUMBER,
        /** Hundredths: {@code 12.5%} is 0.125. The sign is required. */
        PERCENT,
        /** An amount in the locale's currency, such as {@code $1,234.50}. Its sign or code may be left out. */
        CURRENCY
    }
}
