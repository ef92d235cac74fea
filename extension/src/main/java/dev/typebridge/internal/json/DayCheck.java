package dev.typebridge.internal.json;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.text.Days;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses what a JSON library with a date pattern reads loosely: a day or a time that does not exist, and a remainder. */
public final class DayCheck {

    private final DateTimeFormatter pattern;

    private DayCheck(DateTimeFormatter pattern) {
        this.pattern = pattern;
    }

    /** Gives null for a pattern that only the library understands. */
    public static @Nullable DayCheck of(String pattern, Locale locale) {
        try {
            return new DayCheck(new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .parseLenient()
                    .appendPattern(pattern)
                    .toFormatter(locale));
        } catch (IllegalArgumentException notOfJavaTime) {
            return null;
        }
    }

    public void check(String text) {
        ParsePosition end = new ParsePosition(0);
        TemporalAccessor fields = pattern.parseUnresolved(text, end);
        if (fields == null) {
            return;
        }
        checkDay(fields);
        checkTime(fields);
        // SimpleDateFormat knows more spellings of a zone, so what follows one may be a part of it.
        if (fields.query(TemporalQueries.zone()) == null
                && !text.substring(end.getIndex()).isBlank()) {
            throw GeneralReason.INVALID.refuse();
        }
    }

    private static void checkTime(TemporalAccessor fields) {
        long hour = valueOf(ChronoField.HOUR_OF_DAY, fields);
        long minute = valueOf(ChronoField.MINUTE_OF_HOUR, fields);
        long second = valueOf(ChronoField.SECOND_OF_MINUTE, fields);
        boolean isEndOfDay = hour == 24 && minute == 0 && second == 0;
        if (!isEndOfDay && (hour > 23 || minute > 59 || second > 59)) {
            throw JsonRefusals.explain(
                    String.format(Locale.ROOT, "%02d:%02d:%02d", hour, minute, second),
                    TypeRef.of(LocalTime.class),
                    DefaultConverters.of(Converters.defaults()));
        }
    }

    private static long valueOf(ChronoField field, TemporalAccessor fields) {
        return fields.isSupported(field) ? fields.getLong(field) : 0;
    }

    private static void checkDay(TemporalAccessor fields) {
        if (!fields.isSupported(ChronoField.MONTH_OF_YEAR) || !fields.isSupported(ChronoField.DAY_OF_MONTH)) {
            return;
        }
        ChronoField yearField = fields.isSupported(ChronoField.YEAR) ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA;
        long year = fields.isSupported(yearField) ? fields.getLong(yearField) : 2000;
        long month = fields.getLong(ChronoField.MONTH_OF_YEAR);
        long day = fields.getLong(ChronoField.DAY_OF_MONTH);
        if (!Days.exists(year, month, day)) {
            // The converter knows how to say what is wrong.
            throw JsonRefusals.explain(
                    String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day),
                    TypeRef.of(LocalDate.class),
                    DefaultConverters.of(Converters.defaults()));
        }
    }
}
