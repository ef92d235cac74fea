package dev.typebridge.internal.settings;

import dev.typebridge.internal.message.Problems;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The {@code typebridge.*} settings.
 *
 * @param zone empty unless one was set explicitly
 * @param dateFormat like the other two patterns, not yet checked: the converters that use it do that
 * @param runtimeErrors whether a bad parameter is thrown as the REST specification has it
 */
public record Settings(
        Locale locale,
        Optional<ZoneId> zone,
        Optional<String> dateFormat,
        Optional<String> timeFormat,
        Optional<String> dateTimeFormat,
        boolean restEnabled,
        boolean specStatus,
        boolean runtimeErrors,
        boolean jsonEnabled,
        MemberNaming naming,
        Limits limits) {

    public static final String PREFIX = "typebridge.";

    private static final int MEGABYTE = 1 << 20;

    /** Reads the settings from full keys. A bad value is reported and its default used, so that checks can go on. */
    public static Settings read(Map<String, String> values, Problems problems) {
        SettingsReader reader = new SettingsReader(values, problems);
        Settings settings = read(reader);
        reader.reportUnknownKeys();
        return settings;
    }

    private static Settings read(SettingsReader reader) {
        return new Settings(
                reader.locale("locale").orElse(Locale.ENGLISH),
                reader.zone("zone"),
                reader.text("format.date"),
                reader.text("format.time"),
                reader.text("format.date-time"),
                reader.flag("rest.enabled").orElse(true),
                reader.flag("rest.spec-status").orElse(false),
                reader.oneOf("rest.errors", "problem", "runtime").equals("runtime"),
                reader.flag("json.enabled").orElse(false),
                MemberNaming.valueOf(
                        reader.oneOf("binding.naming", "java", "snake", "kebab").toUpperCase(Locale.ROOT)),
                new Limits(
                        reader.count("limits.text").orElse(4_096),
                        reader.count("limits.digits").orElse(1_000),
                        reader.count("limits.exponent").orElse(1_000),
                        reader.count("limits.items").orElse(10_000),
                        reader.count("limits.keys").orElse(10_000),
                        reader.count("limits.values").orElse(100_000),
                        reader.count("limits.depth").orElse(32),
                        reader.count("limits.name").orElse(1_024),
                        reader.count("limits.errors").orElse(100),
                        reader.bytes("limits.form-bytes").orElse(2 * MEGABYTE),
                        reader.bytes("limits.multipart-bytes").orElse(20 * MEGABYTE)));
    }

    /** Gives the full key of every setting. */
    public static Set<String> keys() {
        SettingsReader reader = new SettingsReader(Map.of(), new Problems());
        read(reader);
        return reader.knownKeys();
    }

    /** Gives the system properties that are ours, in a map that the caller may change. */
    public static Map<String, String> systemProperties() {
        Map<String, String> values = new TreeMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(PREFIX)) {
                values.put(key, System.getProperty(key, ""));
            }
        }
        return values;
    }
}
