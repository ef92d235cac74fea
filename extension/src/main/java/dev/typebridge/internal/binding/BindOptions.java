package dev.typebridge.internal.binding;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.run.KeyFilter;
import java.util.List;
import java.util.Set;

/**
 * How a target is bound.
 *
 * @param only the members that may be written; empty for all
 */
public record BindOptions(KeyFilter reading, List<String> only, Validation validation, List<Class<?>> groups) {

    /** When Bean Validation's constraints are checked. */
    public enum Validation {
        NEVER,
        ALWAYS
    }

    /** Reads members that name no source from these. The path wins over the others, which are peers. */
    public static BindOptions from(Source... defaults) {
        return new BindOptions(
                new KeyFilter("", false, List.of(defaults), Set.of()), List.of(), Validation.NEVER, List.of());
    }

    public BindOptions withPrefix(String prefix) {
        String bare = prefix.endsWith(".") ? prefix.substring(0, prefix.length() - 1) : prefix;
        return with(new KeyFilter(bare, reading.strict(), reading.defaults(), reading.foreign()));
    }

    public BindOptions withStrict(boolean strict) {
        return with(new KeyFilter(reading.prefix(), strict, reading.defaults(), reading.foreign()));
    }

    /** Names what a method's other parameters read, which a strict binding then does not call unknown. */
    public BindOptions withForeign(Set<String> names) {
        return with(new KeyFilter(reading.prefix(), reading.strict(), reading.defaults(), Set.copyOf(names)));
    }

    private BindOptions with(KeyFilter replacement) {
        return new BindOptions(replacement, only, validation, groups);
    }

    public BindOptions withOnly(List<String> paths) {
        return new BindOptions(reading, List.copyOf(paths), validation, groups);
    }

    public BindOptions withValidation(Validation when, List<Class<?>> chosen) {
        return new BindOptions(reading, only, when, List.copyOf(chosen));
    }
}
