package dev.typebridge.internal.builtin.container;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Settings;
import java.util.List;

/** Arrays, collections, streams, maps and optionals. */
public final class ContainerFamily {

    private ContainerFamily() {}

    /** Factories that make no converter, and refuse a container's annotation on another type. */
    public static List<ConverterFactory> checks() {
        return List.of(new Delimiters());
    }

    public static List<ConverterFactory> converters(Settings settings) {
        Limits limits = settings.limits();
        return List.of(
                new Optionals(limits),
                new SequencesAsText(limits),
                new Sequences(limits),
                new Maps(limits),
                new EntryConverters(limits),
                new Buffers(),
                new SingletonConverters(limits));
    }
}
