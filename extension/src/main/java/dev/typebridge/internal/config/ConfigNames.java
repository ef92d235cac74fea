package dev.typebridge.internal.config;

import java.util.List;
import java.util.stream.Stream;

/**
 * The names that a configuration lists.
 *
 * @param written keys as somebody wrote them, such as {@code mail.read-timeout}
 * @param variables names of the environment, such as {@code MAIL_READ_TIMEOUT}, whose dots and dashes are lost
 */
record ConfigNames(List<String> written, List<String> variables) {

    /** Tells whether anything may be set at a key or below it. */
    boolean leadsInto(String key) {
        String start = Keys.bare(key);
        return Stream.concat(written.stream(), variables.stream())
                .anyMatch(name -> Keys.bare(name).startsWith(start));
    }

    Stream<String> writtenBelow(String key) {
        return written.stream().filter(name -> Keys.isBelow(name, key));
    }
}
