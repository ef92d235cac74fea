package dev.typebridge.internal.config;

import dev.typebridge.internal.type.Types;
import java.util.List;
import java.util.Optional;

/** An application's configuration. */
interface ConfigValues {

    /**
     * A key that is set.
     *
     * @param rank of two spellings of one key, the higher wins
     */
    record Entry(String key, String text, int rank) {}

    Optional<Entry> get(String key);

    /** Lists the keys, although a source may have more than it lists. */
    List<String> keys();

    /** Gives MicroProfile Config where it is present, else the system properties. */
    static ConfigValues of(ClassLoader loader) {
        return (Types.isPresent("org.eclipse.microprofile.config.ConfigProvider")
                        ? MicroProfileValues.of(loader)
                        : Optional.<ConfigValues>empty())
                .orElseGet(SystemValues::new);
    }
}
