package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.FormatFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The single values that are neither numbers nor times. */
public final class ScalarFamily {

    private ScalarFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of();
    }

    public static List<ConverterFactory> converters(
            Settings settings, @Nullable ClassLoader classes, @Nullable ClassLoader resources) {
        return List.of();
    }
}
