package dev.typebridge.internal.builtin.number;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.FormatFactory;
import java.util.List;

/** Numbers: from and to text, and to each other. */
public final class NumberFamily {

    private NumberFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of(new NumberFormats(settings.limits()));
    }

    public static List<ConverterFactory> converters(Settings settings) {
        return List.of(new Numbers(settings.limits()));
    }
}
