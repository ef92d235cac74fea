package dev.typebridge.internal.config;

import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.type.Types;
import java.util.Map;

/** Finds the {@code typebridge.*} settings of an application. This class loads without MicroProfile Config. */
public final class ConfiguredSettings {

    private static final boolean API_PRESENT = Types.isPresent("org.eclipse.microprofile.config.ConfigProvider");

    private ConfiguredSettings() {}

    /** Gives those in MicroProfile Config where it is present, else the system properties. */
    public static Map<String, String> of(ClassLoader loader) {
        return API_PRESENT
                ? MicroProfileSettings.of(loader).orElseGet(Settings::systemProperties)
                : Settings.systemProperties();
    }
}
