package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type that holds a date or a time. Types are known by name, so that none of {@code java.sql} is loaded unasked. */
public enum TemporalKind {
    LOCAL_DATE("java.time.LocalDate", DateTimePart.YEAR, DateTimePart.WEEKDAY, "2024-12-31"),
    LOCAL_TIME("java.time.LocalTime", DateTimePart.TIME, DateTimePart.TIME, "14:30"),
    LOCAL_DATE_TIME("java.time.LocalDateTime", DateTimePart.YEAR, DateTimePart.TIME, "2024-12-31T14:30"),
    OFFSET_TIME("java.time.OffsetTime", DateTimePart.TIME, DateTimePart.ZONE, "14:30+01:00"),
    OFFSET_DATE_TIME("java.time.OffsetDateTime", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30+01:00"),
    ZONED_DATE_TIME(
            "java.time.ZonedDateTime", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30+01:00[Europe/Paris]"),
    INSTANT("java.time.Instant", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30:00Z"),
    YEAR("java.time.Year", DateTimePart.YEAR, DateTimePart.YEAR, "2024"),
    YEAR_MONTH("java.time.YearMonth", DateTimePart.YEAR, DateTimePart.MONTH, "2024-12"),
    MONTH_DAY("java.time.MonthDay", DateTimePart.MONTH, DateTimePart.DAY, "--12-31"),
    MONTH("java.time.Month", DateTimePart.MONTH, DateTimePart.MONTH, "March"),
    DAY_OF_WEEK("java.time.DayOfWeek", DateTimePart.WEEKDAY, DateTimePart.WEEKDAY, "Monday"),
    DATE("java.util.Date", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30:00Z"),
    CALENDAR("java.util.Calendar", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30:00Z"),
    SQL_DATE("java.sql.Date", DateTimePart.YEAR, DateTimePart.WEEKDAY, "2024-12-31"),
    SQL_TIME("java.sql.Time", DateTimePart.TIME, DateTimePart.TIME, "14:30:00"),
    TIMESTAMP("java.sql.Timestamp", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30:00Z"),
    EPOCH_MILLIS("java.lang.Long", DateTimePart.YEAR, DateTimePart.ZONE, "2024-12-31T14:30:00Z");

    private final String className;
    private final DateTimePart first;
    private final DateTimePart last;
    private final String example;

    /** Each type holds an unbroken run of the parts. */
    TemporalKind(String className, DateTimePart first, DateTimePart last, String example) {
        this.className = className;
        this.first = first;
        this.last = last;
        this.example = example;
    }

    /** Gives the kind whose values can be made for a type, or null. */
    public static @Nullable TemporalKind ofTarget(TypeRef<?> type) {
        return of(Types.boxed(type));
    }

    /** Gives the kind that values of a type belong to, or null. */
    public static @Nullable TemporalKind ofSource(TypeRef<?> type) {
        TemporalKind kind = null;
        for (Class<?> c = Types.boxed(type); kind == null && c != null; c = c.getSuperclass()) {
            kind = of(c);
        }
        return kind;
    }

    private static @Nullable TemporalKind of(Class<?> type) {
        String name = (type == GregorianCalendar.class ? Calendar.class : type).getName();
        return Stream.of(values())
                .filter(kind -> kind.className.equals(name))
                .findFirst()
                .orElse(null);
    }

    public boolean holds(DateTimePart part) {
        return part.compareTo(first) >= 0 && part.compareTo(last) <= 0;
    }

    /** Tells whether a value cannot be made without the part, unless a default stands in for it. */
    public boolean needs(DateTimePart part) {
        return holds(part) && (part != DateTimePart.WEEKDAY || this == DAY_OF_WEEK);
    }

    /** Tells whether a value is a point on the time line. */
    public boolean isMoment() {
        return first == DateTimePart.YEAR && last == DateTimePart.ZONE;
    }

    /** Tells whether the type is older than {@code java.time}, and so by custom lives in the JVM's zone. */
    public boolean isLegacy() {
        return compareTo(DATE) >= 0;
    }

    /** Gives the zone of text that names none: the one that was set, which only the legacy types can do without. */
    public @Nullable ZoneId home(@Nullable ZoneId configured) {
        return configured == null && isLegacy() ? ZoneId.systemDefault() : configured;
    }

    /** Asks for the caller's zone only if it matters, since the converter is then made again for each zone. */
    public @Nullable ZoneId zoneFrom(ConverterFactory.Context context) {
        return holds(DateTimePart.ZONE) ? context.zone().orElse(null) : null;
    }

    /** Does the same for reading text, in which a moment may be sent for a local date. */
    public @Nullable ZoneId readingZoneFrom(ConverterFactory.Context context) {
        return isLocalDay() ? context.zone().orElse(null) : zoneFrom(context);
    }

    boolean isLocalDay() {
        return this == LOCAL_DATE || this == LOCAL_DATE_TIME;
    }

    public String typeName() {
        return className.startsWith("java.sql") ? className : className.substring(className.lastIndexOf('.') + 1);
    }

    public String example() {
        return example;
    }

    /** Refuses text that is nothing like a value of this kind. */
    public Refusal unreadable() {
        TimeReason reason = switch (this) {
            case LOCAL_DATE, SQL_DATE -> TimeReason.NOT_A_DATE;
            case LOCAL_TIME, OFFSET_TIME, SQL_TIME -> TimeReason.NOT_A_TIME;
            case YEAR -> TimeReason.NOT_A_YEAR;
            case YEAR_MONTH -> TimeReason.NOT_A_YEAR_MONTH;
            case MONTH_DAY -> TimeReason.NOT_A_MONTH_DAY;
            case MONTH -> TimeReason.NOT_A_MONTH;
            case DAY_OF_WEEK -> TimeReason.NOT_A_WEEKDAY;
            default -> TimeReason.NOT_A_DATE_TIME;
        };
        return reason.refuse(example);
    }
}
