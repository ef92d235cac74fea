package dev.typebridge.internal.message;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built-in texts, in each language that they are translated into. */
public final class Catalogue {

    static final Set<String> TRANSLATIONS = Set.of("de", "fr", "es", "zh");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Map<String, Map<String, String>> FILES = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** Tells whether the catalogue has the locale's language. */
    public static boolean speaks(Locale locale) {
        return locale.getLanguage().equals("en") || TRANSLATIONS.contains(locale.getLanguage());
    }

    static String text(Reason reason, Locale locale, Object... arguments) {
        boolean translated = TRANSLATIONS.contains(locale.getLanguage());
        String file = reason.family() + (translated ? "_" + locale.getLanguage() : "") + ".properties";
        String template = Objects.requireNonNull(file(file).get(reason.name()), () -> file + " lacks " + reason.name());
        Locale language = speaks(locale) ? locale : Locale.ENGLISH;
        // One pass over the template, so that nothing in an argument is ever read as a placeholder.
        return PLACEHOLDER.matcher(template).replaceAll(placeholder -> {
            Object argument = arguments[Integer.parseInt(placeholder.group(1))];
            return Matcher.quoteReplacement(
                    argument instanceof Phrase phrase ? phrase.in(language) : argument.toString());
        });
    }

    private static Map<String, String> file(String name) {
        Map<String, String> known = FILES.get(name);
        return known != null
                ? known
                : FILES.computeIfAbsent(name, n -> PropertyFile.read(Catalogue.class.getResource(n)));
    }
}
