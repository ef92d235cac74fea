package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.zone.Zones;
import java.time.Instant;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;

/** Prints a value in ISO 8601, in a way that is read back as the same value. */
public final class IsoPrinter {

    private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("uuuu", Locale.ROOT);
    private static final DateTimeFormatter YEAR_MONTH = DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);

    private IsoPrinter() {}

    public static String print(TemporalKind kind, Object value) {
        return switch (kind) {
            // Their own toString leaves out the zeros and the plus that tell a year from a slip.
            case YEAR -> YEAR.format((Year) value);
            case YEAR_MONTH -> YEAR_MONTH.format((YearMonth) value);
            case DATE -> Instant.ofEpochMilli(((Date) value).getTime()).toString();
            case TIMESTAMP, EPOCH_MILLIS -> TemporalViews.instant(value).toString();
            case CALENDAR -> calendar(TemporalViews.moment(value, null));
            case SQL_DATE -> DateTimeFormatter.ISO_LOCAL_DATE.format(TemporalViews.wallClock(value, null));
            case SQL_TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format(TemporalViews.wallClock(value, null));
            default -> value.toString();
        };
    }

    private static String calendar(ZonedDateTime moment) {
        String id = moment.getZone().getId();
        boolean offsetSaysAll = id.equals("UTC") || Zones.exactly(id) == null;
        return (offsetSaysAll ? DateTimeFormatter.ISO_OFFSET_DATE_TIME : DateTimeFormatter.ISO_ZONED_DATE_TIME)
                .format(moment);
    }
}
