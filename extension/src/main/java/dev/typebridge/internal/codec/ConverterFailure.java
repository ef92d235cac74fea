package dev.typebridge.internal.codec;

import java.util.Objects;

/** Marks an exception of the application's converter, which a JSON library or a runtime would blame on the client. */
public final class ConverterFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    ConverterFailure(RuntimeException cause) {
        super("A converter failed", cause);
    }

    public RuntimeException original() {
        return (RuntimeException) Objects.requireNonNull(getCause());
    }
}
