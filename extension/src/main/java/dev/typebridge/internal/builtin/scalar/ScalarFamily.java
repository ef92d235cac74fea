package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.builtin.scalar.enums.Enums;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FormatFactory;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The single values that are neither numbers nor times. */
public final class ScalarFamily {

    private ScalarFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of();
    }

    public static List<ConverterFactory> converters(
            Settings settings, @Nullable ClassLoader classes, @Nullable ClassLoader resources) {
        Limits limits = settings.limits();
        return List.of(
                TextForm.scalar(Boolean.class, limits, Commas.SEPARATE, Booleans::parse, Object::toString),
                new TextForm<>(Character.class, new CharacterReader(limits), Object::toString),
                TextForm.scalar(UUID.class, limits, Commas.SEPARATE, Uuids::parse, UUID::toString),
                new Enums(limits));
    }
}
