package dev.typebridge.internal.builtin.time;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.FormatFactory;
import java.util.List;

/** Dates, times, zones and amounts of time: from and to text, and to each other. */
public final class TimeFamily {

    private TimeFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of();
    }

    /** Reports a bad {@code format.*} pattern, and goes on without it. */
    public static List<ConverterFactory> converters(Settings settings, Problems problems) {
        return List.of();
    }
}
