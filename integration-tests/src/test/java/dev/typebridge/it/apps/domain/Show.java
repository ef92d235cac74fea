package dev.typebridge.it.apps.domain;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a resource method has received. */
public final class Show {

    private Show() {}

    /** Quotes strings, so that an empty one can be told from none. */
    public static String all(Object... values) {
        return Stream.of(values).map(Show::one).collect(Collectors.joining(" "));
    }

    private static String one(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Show::one).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text ? "<" + text + ">" : String.valueOf(value);
    }
}
