package dev.typebridge.internal.config;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.ConfigValue;

/** MicroProfile Config, with its profiles and expressions. Text is taken before any of its converters sees it. */
record MicroProfileValues(Config config) implements ConfigValues {

    /** Gives empty if there is only the API, and no implementation. */
    static Optional<ConfigValues> of(ClassLoader loader) {
        try {
            return Optional.of(new MicroProfileValues(ConfigProvider.getConfig(loader)));
        } catch (IllegalStateException noImplementation) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Entry> get(String key) {
        try {
            ConfigValue value = config.getConfigValue(key);
            return Optional.ofNullable(value.getValue()).map(text -> new Entry(key, text, value.getSourceOrdinal()));
        } catch (NoSuchElementException refersToAnUnsetKey) {
            return Optional.empty();
        }
    }

    @Override
    public List<String> keys() {
        return StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .sorted()
                .toList();
    }
}
