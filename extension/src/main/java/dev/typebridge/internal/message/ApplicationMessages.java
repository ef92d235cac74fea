package dev.typebridge.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An application's own texts, from {@code TypebridgeMessages.properties} and its translations. */
public final class ApplicationMessages {

    public static final ApplicationMessages NONE = new ApplicationMessages(null);

    private static final String BUNDLE = "TypebridgeMessages";

    private final @Nullable ClassLoader loader;

    /** Keyed by the suffixes of known locales only, so clients cannot make it grow. */
    private final Map<String, Map<String, String>> files = new ConcurrentHashMap<>();

    private ApplicationMessages(@Nullable ClassLoader loader) {
        this.loader = loader;
    }

    public static ApplicationMessages of(ClassLoader loader) {
        return new ApplicationMessages(loader);
    }

    /** Tells whether the application has a file for the locale's language. */
    public boolean speaks(Locale locale) {
        return Locales.known(locale)
                .filter(known -> !file("_" + known.getLanguage()).isEmpty())
                .isPresent();
    }

    /** Gives the text of the first key that has one. */
    public Optional<String> find(List<String> keys, Locale locale) {
        List<Map<String, String>> candidates = new ArrayList<>();
        Locales.known(locale).ifPresent(known -> {
            if (!known.getCountry().isEmpty()) {
                candidates.add(file("_" + known.getLanguage() + "_" + known.getCountry()));
            }
            candidates.add(file("_" + known.getLanguage()));
        });
        candidates.add(file(""));
        return keys.stream()
                .flatMap(key -> candidates.stream().map(file -> file.get(key)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Looks up a message of the form {@code {key}}; any other is its own text. */
    public String expand(String message, Locale locale) {
        return message.length() > 2 && message.startsWith("{") && message.endsWith("}")
                ? find(List.of(message.substring(1, message.length() - 1)), locale)
                        .orElse(message)
                : message;
    }

    private Map<String, String> file(String suffix) {
        ClassLoader source = loader;
        if (source == null) {
            return Map.of();
        }
        Map<String, String> known = files.get(suffix);
        return known != null
                ? known
                : files.computeIfAbsent(suffix, s -> PropertyFile.read(source.getResource(BUNDLE + s + ".properties")));
    }
}
