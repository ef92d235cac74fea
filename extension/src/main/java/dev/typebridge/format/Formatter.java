package dev.typebridge.format;

import dev.typebridge.Converter;
import java.text.ParseException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads and prints one type as text. One instance serves all threads. Refusals are as for a {@link Converter}. Blank
 * text means no value, and never reaches a formatter.
 *
 * @param <T> the type
 */
public interface Formatter<T> {

    /**
     * Reads a value.
     *
     * @param text the text as it was sent, never blank
     * @param locale the request's locale, else the configured one, else English
     * @return the value, or null if the text stands for none
     * @throws ParseException if the text is bad; the client is not shown this exception's message
     */
    @Nullable
    T parse(String text, Locale locale) throws ParseException;

    /**
     * Prints a value so that {@link #parse} reads it back.
     *
     * @param value the value, never null
     * @param locale the request's locale, else the configured one, else English
     * @return the text
     */
    String print(T value, Locale locale);

    /**
     * Puts a regular expression in front of this formatter.
     *
     * @param regex what the whole text must match before it is parsed
     * @return a formatter that refuses other text, and prints as this one does
     */
    default Formatter<T> matching(String regex) {
        return new MatchingFormatter<>(Pattern.compile(regex), this);
    }
}
