package dev.typebridge.internal.binding.input;

import dev.typebridge.bind.FieldError;
import org.jspecify.annotations.Nullable;

/**
 * One mistake in a request, a bound map or a setting. Its other components are those of {@link FieldError}.
 *
 * @param source where the value was or should have been; outside a request, {@link Source#FORM}
 * @param isViolation whether a constraint or a validator has refused a value that could be read
 */
public record InputError(
        Source source,
        String path,
        String code,
        String message,
        @Nullable Object value,
        boolean isViolation) {

    public FieldError toFieldError() {
        return new FieldError(path, code, message, value);
    }

    /** Leaves the value out, since it may be a secret. */
    @Override
    public String toString() {
        return source.text() + " " + toFieldError();
    }
}
