package dev.typebridge.internal.binding.input;

import dev.typebridge.bind.FieldError;

/** An error, and where in the request its value was or should have been. */
public record SourcedError(Source source, FieldError error) {}
