package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.message.Code;
import java.util.Objects;

/**
 * What the configuration says for one name of the binder.
 *
 * @param text all that is configured at the key
 * @param value what the binder is given, or the {@link InputError} that stands in its way
 */
record ConfiguredValue(String name, String key, String text, long rank, Object value) {

    /** The rank of what a declaration supplies. */
    static final long DECLARED = Long.MIN_VALUE;

    /** The value of a list or a map that is set to nothing, and so does not take its default. */
    static final Object EMPTIED = new Object();

    static ConfiguredValue of(String name, ConfigValues.Entry entry, Object value) {
        return new ConfiguredValue(
                name, entry.key(), Objects.requireNonNullElse(entry.text(), ""), entry.rank(), value);
    }

    static ConfiguredValue refused(String name, ConfigValues.Entry entry, Code code, String reason) {
        return of(name, entry, SettingErrors.of(entry.key(), code, reason));
    }

    ConfiguredValue partOf(String whole) {
        return new ConfiguredValue(name, key, whole, rank, value);
    }
}
