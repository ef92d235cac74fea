package dev.typebridge.internal.json;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.View;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses a day that does not exist, which a JSON library with a date pattern moves to one that does. */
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
        TemporalAccessor fields = pattern.parseUnresolved(text, new ParsePosition(0));
        if (fields == null
                || !fields.isSupported(ChronoField.MONTH_OF_YEAR)
                || !fields.isSupported(ChronoField.DAY_OF_MONTH)) {
            return;
        }
        ChronoField yearField = fields.isSupported(ChronoField.YEAR) ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA;
        long year = fields.isSupported(yearField) ? fields.getLong(yearField) : 2000;
        long month = fields.getLong(ChronoField.MONTH_OF_YEAR);
        long day = fields.getLong(ChronoField.DAY_OF_MONTH);
        if (month < 1 || month > 12 || day < 1 || day > Month.of((int) month).length(Year.isLeap(year))) {
            // The converter knows how to say what is wrong.
            throw Fault.explain(
                    String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day),
                    TypeRef.of(LocalDate.class),
                    View.of(Converters.defaults()));
        }
    }
}
