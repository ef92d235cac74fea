package dev.typebridge.it.apps.clients;

import dev.typebridge.rest.RequestError;
import java.util.List;

final class Failures {

    private Failures() {}

    /** Each client wraps a failure in its own way, so this gives the innermost, and the errors of a 400. */
    static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        List<RequestError> errors = RequestError.from(failure);
        return cause.getClass().getSimpleName() + ": " + (errors.isEmpty() ? cause.getMessage() : errors);
    }
}
