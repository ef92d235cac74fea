package dev.typebridge.internal.config;

import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.ConfigValue;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * MicroProfile Config, with its profiles and expressions. Text is taken before any of its converters sees it.
 *
 * @param profiles what the keys of the active profiles start with
 */
record MicroProfileValues(Config config, List<String> profiles) implements ConfigValues {

    private static final Pattern PROFILE = Pattern.compile("^%[^.]*\\.");

    /** Gives empty if there is only the API, and no implementation. */
    static Optional<ConfigValues> of(ClassLoader loader) {
        Config config;
        try {
            config = ConfigProvider.getConfig(loader);
        } catch (IllegalStateException noImplementation) {
            return Optional.empty();
        }
        List<String> profiles = config.getOptionalValue("mp.config.profile", String.class).stream()
                .flatMap(names -> Stream.of(names.split(",", -1)))
                .map(name -> "%" + name.strip() + ".")
                .toList();
        return Optional.of(new MicroProfileValues(config, profiles));
    }

    /**
     * The specification answers for an expression that cannot be expanded as for an unset key, and Payara also passes over
     * an empty value. Only the sources can tell these apart.
     */
    @Override
    public Optional<Entry> get(String key) {
        Entry written = written(key);
        Entry given = given(key);
        if (written == null) {
            return Optional.ofNullable(given);
        }
        boolean isEmpty = "".equals(written.text());
        if (given == null) {
            return Expressions.occurIn(written.text())
                    ? Optional.of(new Entry(key, null, written.rank()))
                    : Optional.of(written).filter(any -> isEmpty);
        }
        if (isEmpty && written.rank() > given.rank()) {
            return Optional.of(written);
        }
        boolean isProfiled = written.rank() == given.rank() + 1;
        return Optional.of(isProfiled ? new Entry(key, given.text(), written.rank()) : given);
    }

    private @Nullable Entry given(String key) {
        ConfigValue value;
        try {
            value = config.getConfigValue(key);
        } catch (NoSuchElementException refersToAnUnsetKey) {
            return null;
        }
        String text = value.getValue();
        String raw = value.getRawValue();
        long rank = rank(value.getSourceOrdinal(), false);
        if (raw == null || !Expressions.occurIn(raw) || raw.equals(text)) {
            return text == null ? null : new Entry(key, text, rank);
        }
        // Payara leaves out an expression that it cannot expand, unless the text begins with it.
        boolean lacking = text == null
                || Expressions.lackKey(raw, name -> get(name).map(Entry::text).isPresent());
        return new Entry(key, lacking ? null : text, rank);
    }

    /** Gives the text of the highest source that has the key, unexpanded. */
    private @Nullable Entry written(String key) {
        for (ConfigSource source : config.getConfigSources()) {
            String profiled = inProfile(source, key);
            String text = profiled != null ? profiled : source.getValue(key);
            if (text != null) {
                return new Entry(key, text, rank(source.getOrdinal(), profiled != null));
            }
        }
        return null;
    }

    /** Of several profiles, the last wins. */
    private @Nullable String inProfile(ConfigSource source, String key) {
        return profiles.stream()
                .flatMap(profile -> Stream.ofNullable(source.getValue(profile + key)))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Within one source, a profile's key wins. */
    private static long rank(int ordinal, boolean profiled) {
        return 2L * ordinal + (profiled ? 1 : 0);
    }

    @Override
    public List<String> keys() {
        return StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .sorted()
                .toList();
    }

    /** SmallRye lists a variable under a dotted name as well, which is a guess: MAX_SIZE need not be max.size. */
    @Override
    public ConfigNames listing() {
        Set<String> guessed = new HashSet<>();
        Set<String> written = new HashSet<>();
        for (ConfigSource source : config.getConfigSources()) {
            Set<String> names = source.getPropertyNames();
            Set<String> variables =
                    names.stream().filter(Keys::isVariable).map(Keys::bare).collect(Collectors.toSet());
            for (String name : names) {
                (variables.contains(Keys.bare(name)) && !name.startsWith("%") ? guessed : written)
                        .add(PROFILE.matcher(name).replaceFirst(""));
            }
        }
        guessed.removeAll(written);
        List<String> keys = keys();
        return new ConfigNames(
                keys.stream()
                        .filter(key -> !Keys.isVariable(key) && !guessed.contains(key))
                        .map(this::withoutActiveProfile)
                        .distinct()
                        .toList(),
                keys.stream().filter(Keys::isVariable).toList());
    }

    private String withoutActiveProfile(String key) {
        return profiles.stream().anyMatch(key::startsWith)
                ? PROFILE.matcher(key).replaceFirst("")
                : key;
    }
}
