package dev.typebridge.internal.builtin.time.kind;

import java.time.Instant;
import java.time.temporal.ChronoField;

/** The one class that names {@code java.sql}, which may be absent. It is loaded only when one of those types is made. */
final class SqlValues {

    private SqlValues() {}

    static Object date(long millis) {
        return new java.sql.Date(millis);
    }

    static Object time(long millis) {
        return new java.sql.Time(millis);
    }

    static Object timestamp(Instant instant) {
        // Timestamp.from lets the milliseconds overflow.
        java.sql.Timestamp timestamp = new java.sql.Timestamp(instant.toEpochMilli());
        timestamp.setNanos(instant.get(ChronoField.NANO_OF_SECOND));
        return timestamp;
    }
}
