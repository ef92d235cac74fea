package dev.typebridge.internal.builtin.convention;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.settings.Settings;
import java.util.List;

/** Conversions that a type offers through its own methods and constructors. */
public final class ConventionFamily {

    private ConventionFamily() {}

    public static List<ConverterFactory> converters(Settings settings) {
        return List.of();
    }
}
