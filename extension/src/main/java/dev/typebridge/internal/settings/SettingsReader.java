package dev.typebridge.internal.settings;

import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Locales;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.message.Suggestions;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.IllformedLocaleException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the values of settings, and notes which keys were asked for, so that the rest can be called misspelt. */
final class SettingsReader {

    private static final Pattern SIZE = Pattern.compile("(\\d+) *(?:([KMG])I?)?B?", Pattern.CASE_INSENSITIVE);

    private final Map<String, String> values;
    private final Problems problems;
    private final Set<String> knownKeys = new LinkedHashSet<>();

    SettingsReader(Map<String, String> values, Problems problems) {
        this.values = values;
        this.problems = problems;
    }

    Optional<String> text(String name) {
        knownKeys.add(Settings.PREFIX + name);
        return Optional.ofNullable(values.get(Settings.PREFIX + name))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    Optional<Locale> locale(String name) {
        return parse(name, "a language tag such as en or de-CH", text -> {
            Locale locale =
                    new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
            return Locales.known(locale).isPresent() ? locale : null;
        });
    }

    Optional<ZoneId> zone(String name) {
        return parse(name, "a zone such as UTC or Europe/Berlin", ZoneId::of);
    }

    Optional<Boolean> flag(String name) {
        return parse(name, "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> null;
        });
    }

    /** Gives one of two words, of which the first is the default. */
    String oneOf(String name, String... choices) {
        int last = choices.length - 1;
        return parse(
                        name,
                        String.join(", ", List.of(choices).subList(0, last)) + " or " + choices[last],
                        text -> Stream.of(choices)
                                .filter(text::equalsIgnoreCase)
                                .findFirst()
                                .orElse(null))
                .orElse(choices[0]);
    }

    Optional<Integer> count(String name) {
        return parse(name, "a whole number above 0", text -> positive(Integer.parseInt(text)));
    }

    Optional<Integer> bytes(String name) {
        return parse(name, "a size below 2GB, such as 4096, 512KB or 2MB", text -> {
            Matcher size = SIZE.matcher(text);
            if (!size.matches()) {
                return null;
            }
            int power = size.group(2) == null ? 0 : "KMG".indexOf(size.group(2).toUpperCase(Locale.ROOT)) + 1;
            return positive(Math.multiplyExact(Integer.parseInt(size.group(1)), 1 << (10 * power)));
        });
    }

    private static @Nullable Integer positive(int number) {
        return number > 0 ? number : null;
    }

    private <T> Optional<T> parse(String name, String expected, Function<String, @Nullable T> parser) {
        return text(name).flatMap(text -> {
            Optional<T> value;
            try {
                value = Optional.ofNullable(parser.apply(text));
            } catch (IllegalArgumentException | IllformedLocaleException | DateTimeException | ArithmeticException e) {
                value = Optional.empty();
            }
            if (value.isEmpty()) {
                problems.add("The setting " + Settings.PREFIX + name + " is " + Excerpt.of(text) + ". Write " + expected
                        + ".");
            }
            return value;
        });
    }

    Set<String> knownKeys() {
        return knownKeys;
    }

    void reportUnknownKeys() {
        List<String> names = knownKeys.stream()
                .map(key -> key.substring(Settings.PREFIX.length()))
                .toList();
        for (String key : values.keySet()) {
            if (!knownKeys.contains(key)) {
                problems.add("There is no setting " + Excerpt.escape(key) + ". "
                        + Suggestions.nearest(key.substring(Settings.PREFIX.length()), names)
                                .map(name -> "Did you mean " + Settings.PREFIX + name + "?")
                                .orElse("After " + Settings.PREFIX + " write one of " + String.join(", ", names)
                                        + "."));
            }
        }
    }
}
