package dev.typebridge.internal.builtin.time.kind;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a value of any kind in the terms of {@code java.time}. */
public final class TemporalViews {

    private TemporalViews() {}

    /** Gives the instant of a moment, or the one inside a date or time of {@code java.sql}. */
    public static Instant instant(Object value) {
        if (value instanceof Date date) {
            // The date and the time of java.sql throw from toInstant.
            return isA(value, "java.sql.Timestamp") ? date.toInstant() : Instant.ofEpochMilli(date.getTime());
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        }
        return value instanceof Long millis ? Instant.ofEpochMilli(millis) : Instant.from((TemporalAccessor) value);
    }

    /** Gives the zone that a moment carries, else the given one, else UTC. */
    public static ZoneId zone(Object value, @Nullable ZoneId home) {
        if (value instanceof Calendar calendar) {
            try {
                return calendar.getTimeZone().toZoneId();
            } catch (DateTimeException madeUpId) {
                return ZoneOffset.ofTotalSeconds(calendar.getTimeZone().getOffset(calendar.getTimeInMillis()) / 1_000);
            }
        }
        ZoneId own = value instanceof TemporalAccessor temporal ? temporal.query(TemporalQueries.zone()) : null;
        return own != null ? own : Objects.requireNonNullElse(home, ZoneOffset.UTC);
    }

    /** Gives a moment in its {@linkplain #zone zone}. */
    public static ZonedDateTime moment(Object value, @Nullable ZoneId home) {
        return value instanceof ZonedDateTime moment ? moment : instant(value).atZone(zone(value, home));
    }

    /** Gives the day and time that a value shows, by its own zone if it has one. */
    static TemporalAccessor ownWallClock(Object value, @Nullable ZoneId home) {
        if (value instanceof Calendar calendar) {
            return LegacyClock.wallClock(calendar);
        }
        return wallClock(value, value instanceof OffsetDateTime || value instanceof ZonedDateTime ? null : home);
    }

    /** Gives the day and time that clocks in a zone show at a moment. Other values are their own answer. */
    public static TemporalAccessor wallClock(Object value, @Nullable ZoneId zone) {
        if (value instanceof TemporalAccessor temporal) {
            return zone != null && temporal.isSupported(ChronoField.INSTANT_SECONDS)
                    ? LocalDateTime.ofInstant(Instant.from(temporal), zone)
                    : temporal;
        }
        // JDBC makes these two in the JVM's zone, and JPA hands them out where a plain Date is declared.
        boolean fromJdbc = isA(value, "java.sql.Date") || isA(value, "java.sql.Time");
        return LegacyClock.wallClock(instant(value), zone == null || fromJdbc ? ZoneId.systemDefault() : zone);
    }

    private static boolean isA(Object value, String className) {
        for (Class<?> type = value.getClass(); type != null && type != Date.class; type = type.getSuperclass()) {
            if (type.getName().equals(className)) {
                return true;
            }
        }
        return false;
    }
}
