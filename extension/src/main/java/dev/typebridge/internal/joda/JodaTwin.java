package dev.typebridge.internal.joda;

import dev.typebridge.TypeRef;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of Joda-Time, known by its name, and the type of {@code java.time} that means the same. */
enum JodaTwin {
    DATE_TIME("DateTime", ZonedDateTime.class),
    INSTANT("Instant", Instant.class),
    LOCAL_DATE("LocalDate", LocalDate.class),
    LOCAL_TIME("LocalTime", LocalTime.class),
    LOCAL_DATE_TIME("LocalDateTime", LocalDateTime.class),
    YEAR_MONTH("YearMonth", YearMonth.class),
    MONTH_DAY("MonthDay", MonthDay.class),
    DURATION("Duration", Duration.class),
    ZONE("DateTimeZone", ZoneId.class);

    private static final String PACKAGE = "org.joda.time.";

    private final String simpleName;
    private final Class<?> type;

    JodaTwin(String simpleName, Class<?> type) {
        this.simpleName = simpleName;
        this.type = type;
    }

    static @Nullable JodaTwin ofTarget(TypeRef<?> joda) {
        return of(joda.rawType());
    }

    /** Each zone is of a subclass. */
    static @Nullable JodaTwin ofSource(TypeRef<?> joda) {
        Class<?> parent = joda.rawType().getSuperclass();
        return parent != null && of(parent) == ZONE ? ZONE : of(joda.rawType());
    }

    private static @Nullable JodaTwin of(Class<?> joda) {
        String name = joda.getName();
        return name.startsWith(PACKAGE)
                ? Stream.of(values())
                        .filter(twin -> name.equals(PACKAGE + twin.simpleName))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    boolean isMoment() {
        return this == DATE_TIME || this == INSTANT;
    }

    /** Puts the declared type's name in the place of its twin's. */
    String rename(String message) {
        return message.replaceAll("\\b" + type.getSimpleName() + "\\b", simpleName);
    }

    Class<?> type() {
        return type;
    }
}
