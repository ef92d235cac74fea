package dev.typebridge.bind;

import org.jspecify.annotations.Nullable;

/**
 * One mistake in what was bound.
 *
 * @param path the name that the client used, with the client's indices; for the object as a whole, the prefix or the
 *     empty string
 * @param code a code of {@link dev.typebridge.ConversionException#code}, the simple name of a constraint such as
 *     {@code Max}, or a validator's own
 * @param message a sentence for the end user, which reads on from the field's name
 * @param rejectedValue what could not be converted, or what broke the constraint; null if there was no value
 */
public record FieldError(
        String path, String code, String message, @Nullable Object rejectedValue) {

    /** Leaves the rejected value out, since it may be a password and this text may reach a log. */
    @Override
    public String toString() {
        return (path.isEmpty() ? "" : path.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + ": ") + message + " [" + code
                + "]";
    }
}
