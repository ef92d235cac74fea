package dev.typebridge.internal.binding.input;

import dev.typebridge.bind.FieldError;

/**
 * An error, and where in the request its value was or should have been.
 *
 * @param isViolation whether a constraint or a validator has refused a value that could be read
 */
public record SourcedError(Source source, FieldError error, boolean isViolation) {}
