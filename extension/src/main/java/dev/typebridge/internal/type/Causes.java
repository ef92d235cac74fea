package dev.typebridge.internal.type;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks through the exceptions that libraries wrap around each other. */
public final class Causes {

    private static final int MOST = 1_000;

    private Causes() {}

    /** Gives an exception and then its causes. */
    public static Stream<Throwable> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST);
    }

    public static <T> Optional<T> first(Throwable failure, Class<T> kind) {
        return of(failure).filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
