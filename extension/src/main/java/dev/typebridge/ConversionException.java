package dev.typebridge;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bad input: a value that cannot be converted, or only by guessing or by losing something. {@link #reason} is for the
 * person who sent the value, {@link #getMessage} for developers. A mistake in code is a {@link DeclarationException}.
 */
public class ConversionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** The kind of mistake. */
    private final String code;

    /** The sentence for the end user. */
    private final String reason;

    /**
     * Refuses a value with the code {@code invalid}.
     *
     * @param reason what an end user is told, such as "must look like A-1"
     */
    public ConversionException(String reason) {
        this("invalid", reason);
    }

    /**
     * Refuses a value.
     *
     * @param code one of the codes that {@link #code} lists, or the application's own
     * @param reason what an end user is told; {@code {key}} stands for that entry of the application's messages
     */
    public ConversionException(String code, String reason) {
        this(code, reason, null);
    }

    /**
     * Refuses a value because of another exception, which clients never see.
     *
     * @param code one of the codes that {@link #code} lists, or the application's own
     * @param reason what an end user is told; {@code {key}} stands for that entry of the application's messages
     * @param cause what went wrong
     */
    public ConversionException(String code, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.code = Objects.requireNonNull(code, "code");
        this.reason = Objects.requireNonNull(reason, "reason");
    }

    /**
     * Tells the kind of mistake.
     *
     * @return {@code invalid}, {@code ambiguous}, {@code lossy}, {@code out-of-range}, {@code required}, {@code limit},
     *     {@code unknown} or {@code not-found}
     */
    public String code() {
        return code;
    }

    /**
     * Tells an end user what is wrong. Built-in reasons hold neither the input nor a Java name.
     *
     * @param locale the reader's language; English stands in for one that has no translation
     * @return a sentence that reads on from the name of the field, such as "must be a whole number"
     */
    public String reason(Locale locale) {
        return reason;
    }

    /**
     * Tells where in a container the refused value is.
     *
     * @return a position such as {@code [1]} or {@code [key][0]}, or the empty string for the value as a whole
     */
    public String path() {
        return "";
    }
}
