package dev.typebridge.internal.config;

import dev.typebridge.internal.type.Types;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An application's configuration. */
interface ConfigValues {

    /**
     * A key that is set.
     *
     * @param text null if it holds an expression that cannot be expanded
     * @param rank of two spellings of one key, the higher wins
     */
    record Entry(String key, @Nullable String text, long rank) {}

    Optional<Entry> get(String key);

    /** Lists the keys, although a source may have more than it lists. */
    List<String> keys();

    /** Lists them again, with the environment's told from the others. */
    default ConfigNames listing() {
        return new ConfigNames(keys(), List.of());
    }

    /** Gives MicroProfile Config where it is present, else the system properties. */
    static ConfigValues of(ClassLoader loader) {
        return (Types.isPresent("org.eclipse.microprofile.config.ConfigProvider")
                        ? MicroProfileValues.of(loader)
                        : Optional.<ConfigValues>empty())
                .orElseGet(SystemValues::new);
    }

    /** A configuration of one key, through which a default is read as a value would be. */
    record One(String key, String text) implements ConfigValues {

        @Override
        public Optional<Entry> get(String wanted) {
            return wanted.equals(key) ? Optional.of(new Entry(key, text, 0)) : Optional.empty();
        }

        @Override
        public List<String> keys() {
            return List.of(key);
        }
    }
}
