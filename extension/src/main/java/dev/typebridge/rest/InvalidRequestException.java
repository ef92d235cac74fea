package dev.typebridge.rest;

import jakarta.ws.rs.ClientErrorException;
import java.util.List;
import java.util.Objects;

/**
 * Every mistake in one request. Typebridge answers it with {@code application/problem+json}; an application's own
 * {@code ExceptionMapper<InvalidRequestException>} answers in its place. Applications may throw it too.
 */
public final class InvalidRequestException extends ClientErrorException {

    private static final long serialVersionUID = 1L;

    /** The listed errors. */
    private final RequestError[] errors;

    /** How many more there are. */
    private final int omitted;

    /**
     * Refuses a request with status 400.
     *
     * @param errors what is wrong with it
     */
    public InvalidRequestException(List<RequestError> errors) {
        this(400, errors.size() + (errors.size() == 1 ? " parameter is" : " parameters are") + " invalid.", errors, 0);
    }

    /**
     * Refuses a request.
     *
     * @param status a status from 400 to 499
     * @param detail a summary for the client, which {@link #getMessage} returns
     * @param errors what is wrong with the request
     * @param omitted how many more errors were found than are listed
     */
    public InvalidRequestException(int status, String detail, List<RequestError> errors, int omitted) {
        super(Objects.requireNonNull(detail, "detail"), status);
        this.errors = List.copyOf(errors).toArray(RequestError[]::new);
        this.omitted = omitted;
    }

    /**
     * Gives the errors.
     *
     * @return them in the order of the parameters, unmodifiable
     */
    public List<RequestError> errors() {
        return List.of(errors);
    }

    /**
     * Counts the errors beyond {@code typebridge.limits.errors}.
     *
     * @return how many were found but are not listed
     */
    public int omitted() {
        return omitted;
    }
}
