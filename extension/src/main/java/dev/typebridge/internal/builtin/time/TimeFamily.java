package dev.typebridge.internal.builtin.time;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.builtin.time.amount.AmountConverters;
import dev.typebridge.internal.builtin.time.amount.DurationFormats;
import dev.typebridge.internal.builtin.time.form.DateTimeFormats;
import dev.typebridge.internal.builtin.time.form.DefaultForms;
import dev.typebridge.internal.builtin.time.kind.CalendarNumbers;
import dev.typebridge.internal.builtin.time.kind.KindConverters;
import dev.typebridge.internal.builtin.time.zone.ZoneConverters;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.FormatFactory;
import java.util.List;

/** Dates, times, zones and amounts of time: from and to text, and to each other. */
public final class TimeFamily {

    private TimeFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        // Bad settings are reported once, by converters.
        DefaultForms defaults = new DefaultForms(settings, new Problems());
        return List.of(new DateTimeFormats(settings.limits(), defaults), new DurationFormats(settings.limits()));
    }

    /** Reports a bad {@code format.*} pattern, and goes on without it. */
    public static List<ConverterFactory> converters(Settings settings, Problems problems) {
        return List.of(
                new DefaultForms(settings, problems),
                new AmountConverters(settings.limits()),
                new ZoneConverters(settings.limits()),
                new CalendarNumbers(),
                new KindConverters());
    }
}
