package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.message.Locales;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a locale as a language tag, as Java prints one ({@code zh_CN_#Hans}) or as POSIX names one. */
final class LocaleNames {

    private static final Pattern POSIX = Pattern.compile("([^.@]++)(?:\\.[\\w-]++)?(?:@(\\w++))?");
    private static final Pattern JAVA = Pattern.compile(
            "([a-zA-Z]{2,3})[_ ]([a-zA-Z]{2}|\\d{3}|)(?:[_ ]([a-zA-Z0-9][a-zA-Z0-9_]*?))?(?:_#([A-Z][a-z]{3})?[_-]?(\\w-[\\w-]++)?)?");
    private static final Pattern VARIANT = Pattern.compile("\\p{Alnum}{5,8}|\\d\\p{Alnum}{3}");
    private static final Map<String, String> SCRIPTS =
            Map.of("latin", "Latn", "cyrillic", "Cyrl", "devanagari", "Deva");

    /** By their three-letter codes, the languages that have a two-letter one, which alone is valid in a tag. */
    private static final Map<String, String> SHORT_CODES = Stream.of(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .collect(Collectors.toUnmodifiableMap(
                    Locale::getISO3Language, Locale::getLanguage, (first, second) -> first));

    private static final Map<String, Locale> USUAL = Stream.of(Locale.getAvailableLocales())
            .map(Locale::toLanguageTag)
            .distinct()
            .collect(Collectors.toUnmodifiableMap(tag -> tag, Locale::forLanguageTag));

    private LocaleNames() {}

    static Locale parse(String text) {
        Locale usual = USUAL.get(text);
        return usual != null ? usual : unusual(text);
    }

    private static Locale unusual(String text) {
        Budget.charge(Weights.LENIENT_READING + Weights.ofSearching(text.length()));
        Matcher posix = POSIX.matcher(Typography.plain(text));
        if (!posix.matches()) {
            throw ScalarReason.NOT_LOCALE.refuse();
        }
        String name = posix.group(1);
        if (name.equals("C") || name.equals("POSIX")) {
            return Locale.ROOT;
        }
        // An encoding follows a country; "en.US" is a slip that would lose its second half.
        if (text.indexOf('.') >= 0
                && name.indexOf('_') < 0
                && name.indexOf('-') < 0
                && !text.toUpperCase(Locale.ROOT).contains(".UTF")) {
            throw ScalarReason.NOT_LOCALE.refuse();
        }
        try {
            Locale.Builder builder = new Locale.Builder().setLanguageTag(toTag(name));
            String modifier = Objects.requireNonNullElse(posix.group(2), "euro");
            if (SCRIPTS.containsKey(modifier)) {
                builder.setScript(SCRIPTS.get(modifier));
            } else if (!modifier.equals("euro")) {
                builder.setVariant(modifier);
            }
            Locale locale = builder.build();
            String shortCode = SHORT_CODES.get(locale.getLanguage());
            return known(
                    shortCode == null ? locale : builder.setLanguage(shortCode).build());
        } catch (IllformedLocaleException malformed) {
            throw ScalarReason.NOT_LOCALE.refuse();
        }
    }

    private static String toTag(String name) {
        Matcher java = JAVA.matcher(name);
        if (!java.matches() || (java.group(2).isEmpty() && java.group(3) == null && name.indexOf('#') < 0)) {
            return name.replace('_', '-');
        }
        String variant = Objects.requireNonNullElse(java.group(3), "");
        // A tag has no room for a variant such as WIN, but for this private extension that Locale understands.
        boolean regular = variant.isEmpty() || Stream.of(variant.split("_", -1)).allMatch(VARIANT.asMatchPredicate());
        return Stream.of(
                        java.group(1),
                        java.group(4),
                        java.group(2),
                        regular ? variant : "",
                        java.group(5),
                        regular ? "" : "x-lvariant-" + variant)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining("-"))
                .replace('_', '-');
    }

    /** Any word of up to eight letters is a well-formed tag, so "banana" and "jp" need this second look. */
    private static Locale known(Locale locale) {
        String language = locale.getLanguage();
        if (!language.isEmpty()
                && Locales.known(locale).isEmpty()
                && (language.length() != 3
                        || locale.getDisplayLanguage(Locale.ENGLISH).equals(language))) {
            throw ScalarReason.UNKNOWN_LANGUAGE.refuse();
        }
        String country = locale.getCountry();
        if (!country.isEmpty() && locale.getDisplayCountry(Locale.ENGLISH).equals(country)) {
            throw ScalarReason.UNKNOWN_REGION.refuse();
        }
        return locale;
    }
}
