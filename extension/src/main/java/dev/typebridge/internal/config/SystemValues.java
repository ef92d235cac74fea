package dev.typebridge.internal.config;

import java.util.List;
import java.util.Optional;

/** The system properties. */
final class SystemValues implements ConfigValues {

    @Override
    public Optional<Entry> get(String key) {
        return Optional.ofNullable(System.getProperty(key)).map(text -> new Entry(key, text, 0));
    }

    @Override
    public List<String> keys() {
        return System.getProperties().stringPropertyNames().stream().sorted().toList();
    }
}
