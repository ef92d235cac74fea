package dev.typebridge.internal.joda;

import dev.typebridge.TypeRef;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of Joda-Time, known by its name, and the type of {@code java.time} that means the same. */
enum Twin {
    DATE_TIME("DateTime", ZonedDateTime.class),
    INSTANT("Instant", Instant.class),
    LOCAL_DATE("LocalDate", LocalDate.class),
    LOCAL_TIME("LocalTime", LocalTime.class),
    LOCAL_DATE_TIME("LocalDateTime", LocalDateTime.class);

    private final String jodaName;
    private final Class<?> type;

    Twin(String simpleName, Class<?> type) {
        this.jodaName = "org.joda.time." + simpleName;
        this.type = type;
    }

    static @Nullable Twin of(TypeRef<?> joda) {
        return Stream.of(values())
                .filter(twin -> twin.jodaName.equals(joda.rawType().getName()))
                .findFirst()
                .orElse(null);
    }

    Class<?> type() {
        return type;
    }
}
