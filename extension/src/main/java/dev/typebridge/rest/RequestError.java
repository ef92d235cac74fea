package dev.typebridge.rest;

import java.io.Serializable;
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
}
