package dev.typebridge.internal.message;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reduces any locale to one of a finite set, so that nothing keyed by locale grows with what clients send. */
public final class Locales {

    private static final Set<String> LANGUAGES = Stream.concat(
                    Stream.of(Locale.getISOLanguages()),
                    Stream.of(Locale.getAvailableLocales()).map(Locale::getLanguage))
            .filter(language -> !language.isEmpty() && !language.equals("und"))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<Locale> AVAILABLE = Set.copyOf(Arrays.asList(Locale.getAvailableLocales()));

    private Locales() {}

    /** Gives the nearest locale that the JDK has data for, else the bare language; empty for an unknown language. */
    public static Optional<Locale> known(Locale locale) {
        String language = locale.getLanguage();
        if (!LANGUAGES.contains(language)) {
            return Optional.empty();
        }
        String script = locale.getScript();
        String country = locale.getCountry();
        return Stream.of(of(language, script, country), of(language, script, ""), of(language, "", country))
                .filter(AVAILABLE::contains)
                .findFirst()
                .or(() -> Optional.of(of(language, "", "")));
    }

    private static Locale of(String language, String script, String country) {
        return Locale.forLanguageTag(
                language + (script.isEmpty() ? "" : "-" + script) + (country.isEmpty() ? "" : "-" + country));
    }
}
