package dev.typebridge.internal.builtin.convention;

import dev.typebridge.ConverterFactory;
import java.util.List;

/** Conversions that a type offers through its own methods and constructors. No member of the JDK is ever called. */
public final class ConventionFamily {

    private ConventionFamily() {}

    public static List<ConverterFactory> converters() {
        return List.of(new ToMethod(), new Factories(), new ConventionPrinter(), new ValueClassConverters());
    }
}
