package dev.typebridge.internal.config;

import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Reads the settings from MicroProfile Config, along with the misspelt keys that must be reported. */
final class MicroProfileSettings {

    private MicroProfileSettings() {}

    /** Gives empty if there is only the API, and no implementation. */
    static Optional<Map<String, String>> of(ClassLoader loader) {
        Config config;
        try {
            config = ConfigProvider.getConfig(loader);
        } catch (IllegalStateException noImplementation) {
            return Optional.empty();
        }
        Set<String> known = Settings.keys();
        Map<String, String> values = new TreeMap<>();
        known.forEach(key -> config.getOptionalValue(key, String.class).ifPresent(value -> values.put(key, value)));
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(Settings.PREFIX) && !known.contains(name) && !isOnlyEnvironment(name, known)) {
                values.put(name, "");
            }
        }
        return Optional.of(values);
    }

    /**
     * Implementations list each environment variable under a dotted name too. Such a name is no misspelling if it stands
     * for a known key, or is far from any, as the TYPEBRIDGE_PORT that Kubernetes sets for a service of that name.
     */
    private static boolean isOnlyEnvironment(String name, Set<String> known) {
        String variable = variableOf(name);
        if (System.getenv(variable) == null) {
            return false;
        }
        int prefix = Settings.PREFIX.length();
        List<String> names =
                known.stream().map(key -> variableOf(key).substring(prefix)).toList();
        String typed = variable.substring(prefix);
        return names.contains(typed) || Suggestions.nearest(typed, names).isEmpty();
    }

    private static String variableOf(String key) {
        return key.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT);
    }
}
