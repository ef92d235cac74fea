package dev.typebridge.internal.config;

import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the {@code typebridge.*} settings of an application. This class loads without MicroProfile Config. */
public final class ConfiguredSettings {

    private ConfiguredSettings() {}

    /** Gives the settings, along with the misspelt keys that must be reported. */
    public static Map<String, String> of(ClassLoader loader) {
        ConfigValues config = ConfigValues.of(loader);
        Set<String> known = Settings.keys();
        Map<String, String> values = new TreeMap<>();
        Problems problems = new Problems();
        for (String key : known) {
            config.get(key).ifPresent(entry -> {
                String text = entry.text();
                if (text == null) {
                    problems.add("The setting " + key + " "
                            + SettingErrors.unexpandable(key).message() + ".");
                } else {
                    values.put(key, text);
                }
            });
        }
        problems.throwIfAny();
        for (String name : config.keys()) {
            if (name.startsWith(Settings.PREFIX) && !known.contains(name) && !isOnlyEnvironment(name, known)) {
                values.put(name, "");
            }
        }
        return values;
    }

    /** Gives the application's MicroProfile converters, which are none without that API. */
    public static List<Registration> converters(ClassLoader loader) {
        return Types.isPresent("org.eclipse.microprofile.config.spi.Converter")
                ? MicroProfileConverters.of(loader)
                : List.of();
    }

    /**
     * Implementations list each environment variable under a dotted name too. Such a name is no misspelling if it stands
     * for a known key, or is far from any, as the TYPEBRIDGE_PORT that Kubernetes sets for a service of that name.
     */
    private static boolean isOnlyEnvironment(String name, Set<String> known) {
        String variable = Keys.variableOf(name);
        if (System.getenv(variable) == null) {
            return false;
        }
        int prefix = Settings.PREFIX.length();
        List<String> names = known.stream()
                .map(key -> Keys.variableOf(key).substring(prefix))
                .toList();
        String typed = variable.substring(prefix);
        return names.contains(typed) || Suggestions.nearest(typed, names).isEmpty();
    }
}
