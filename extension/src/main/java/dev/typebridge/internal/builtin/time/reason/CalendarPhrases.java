package dev.typebridge.internal.builtin.time.reason;

import dev.typebridge.internal.message.Phrase;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** Months and days, named in the language of whoever reads a reason. */
public final class CalendarPhrases {

    private CalendarPhrases() {}

    public static Phrase of(Month month) {
        return locale -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale);
    }

    public static Phrase of(DayOfWeek day) {
        return locale -> day.getDisplayName(TextStyle.FULL, locale);
    }

    public static Phrase of(YearMonth month) {
        return locale -> format(
                month,
                locale,
                switch (locale.getLanguage()) {
                    case "zh" -> "u年M月";
                    case "es" -> "MMMM 'de' u";
                    default -> "MMMM u";
                });
    }

    public static Phrase of(MonthDay day) {
        return locale -> format(
                day,
                locale,
                switch (locale.getLanguage()) {
                    case "zh" -> "M月d日";
                    case "es" -> "d 'de' MMMM";
                    case "de" -> "d. MMMM";
                    default -> "d MMMM";
                });
    }

    private static String format(TemporalAccessor value, Locale locale, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, locale).format(value);
    }
}
