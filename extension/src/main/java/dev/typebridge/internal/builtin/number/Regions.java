package dev.typebridge.internal.builtin.number;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the JDK's locale data does not tell about how a region writes numbers. */
final class Regions {

    private static final Set<String> LAKH_COUNTRIES = Set.of("IN", "BD", "BT", "NP", "PK");
    private static final Set<String> LAKH_LANGUAGES =
            Set.of("as", "bn", "dz", "gu", "hi", "kn", "ml", "mr", "ne", "or", "pa", "ta", "te");

    /** Languages of several countries, none of which has the language's code or, for Portuguese, most speakers. */
    private static final Map<String, String> MAIN_COUNTRY = Map.of(
            "en", "US", "zh", "CN", "pt", "BR", "ko", "KR", "sv", "SE", "da", "DK", "el", "GR", "nb", "NO", "fa", "IR",
            "ms", "MY");

    private Regions() {}

    /** Tells whether people write 12,34,567. */
    static boolean countsInLakhs(Locale locale) {
        return locale.getCountry().isEmpty()
                ? LAKH_LANGUAGES.contains(locale.getLanguage())
                : LAKH_COUNTRIES.contains(locale.getCountry());
    }

    static boolean groupsWithApostrophes(Locale locale) {
        return locale.getCountry().equals("CH") || locale.getCountry().equals("LI");
    }

    /** Adds the main country of a bare language, if it has one, since only a country has a currency. */
    static Locale withCountry(Locale locale) {
        if (!locale.getCountry().isEmpty()
                || locale.hasExtensions()
                || !locale.getScript().isEmpty()) {
            return locale;
        }
        String language = locale.getLanguage();
        Set<String> countries = Stream.of(Locale.getAvailableLocales())
                .filter(available -> available.getLanguage().equals(language))
                .map(Locale::getCountry)
                .filter(country -> !country.isEmpty())
                .collect(Collectors.toSet());
        String main = countries.size() == 1
                ? countries.iterator().next()
                : MAIN_COUNTRY.getOrDefault(language, language.toUpperCase(Locale.ROOT));
        return countries.contains(main) ? Locale.forLanguageTag(language + "-" + main) : locale;
    }
}
