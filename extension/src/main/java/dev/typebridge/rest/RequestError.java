package dev.typebridge.rest;

import dev.typebridge.internal.client.ProblemReader;
import jakarta.ws.rs.core.Response;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * One mistake in a request: an entry of the response's {@code errors}.
 *
 * @param in where the value was: {@code query}, {@code path}, {@code header}, {@code cookie}, {@code matrix},
 *     {@code form} or {@code body}
 * @param name the name that the client used, such as {@code ids[1]}; empty for a rule about several values
 * @param code a code of {@code ConversionException}, or the name of a constraint such as {@code Max}
 * @param detail what the client is told, in the request's language
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Without the tag, JDK 17 asks for comments on the record's fields.
public record RequestError(String in, String name, String code, String detail) implements Serializable {

    /**
     * Describes a mistake.
     *
     * @param in where the value was
     * @param name the name that the client used
     * @param code the kind of mistake
     * @param detail what the client is told
     */
    public RequestError {
        Objects.requireNonNull(in, "in");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(code, "code");
        Objects.requireNonNull(detail, "detail");
    }

    /**
     * Reads the errors behind a failed call of a REST client. The call throws what it always did, and this looks into
     * the response that the exception, or one of its causes, holds. It needs Jakarta JSON Processing, which every
     * MicroProfile client has.
     *
     * @param failure what the call threw, or what its {@code CompletionStage} failed with
     * @return the errors that the server listed, unmodifiable; empty if the failure is of any other kind
     */
    public static List<RequestError> from(Throwable failure) {
        return ProblemReader.read(failure);
    }

    /**
     * Reads the errors in a response that a client has received. The entity is buffered, so it can be read again.
     *
     * @param response a response whose entity has not been consumed
     * @return the errors that the server listed, unmodifiable; empty if this is any other response
     */
    public static List<RequestError> from(Response response) {
        return ProblemReader.read(response);
    }
}
