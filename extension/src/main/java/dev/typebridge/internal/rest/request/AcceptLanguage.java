package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.message.Catalogue;
import dev.typebridge.internal.message.Locales;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code Accept-Language} asks for. A runtime's own parser would answer a malformed header with an error.
 *
 * @param locale in which formats are read
 * @param language the most wanted locale that there are messages for
 */
public record AcceptLanguage(Locale locale, Locale language) {

    private static final int LONGEST = 256;
    private static final Pattern RANGE = Pattern.compile(
            "\\s*([A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8}){0,6})\\s*(?:;\\s*[qQ]\\s*=\\s*([01](?:\\.[0-9]{0,3})?)\\s*)?");

    private record Weighted(Locale locale, double quality) {}

    public static AcceptLanguage of(Map<String, List<String>> headers, View converters) {
        List<String> lines = headers.get(HttpHeaders.ACCEPT_LANGUAGE);
        List<Locale> wanted = lines == null ? List.of() : parse(String.join(",", lines));
        return new AcceptLanguage(
                wanted.isEmpty() ? converters.locale() : wanted.get(0),
                wanted.stream()
                        .filter(locale -> Catalogue.speaks(locale)
                                || converters.messages().speaks(locale))
                        .findFirst()
                        .orElse(converters.locale()));
    }

    /** Gives the languages that the JDK knows, the most wanted first. Whatever is malformed is passed over. */
    private static List<Locale> parse(String header) {
        String ranges = header.length() <= LONGEST ? header : header.substring(0, header.lastIndexOf(',', LONGEST) + 1);
        List<Weighted> found = new ArrayList<>();
        for (String range : ranges.split(",", -1)) {
            Matcher parts = RANGE.matcher(range);
            if (parts.matches()) {
                double quality = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
                Locales.known(Locale.forLanguageTag(parts.group(1).replace('_', '-')))
                        .filter(locale -> quality > 0)
                        .ifPresent(locale -> found.add(new Weighted(locale, quality)));
            }
        }
        found.sort(Comparator.comparingDouble(Weighted::quality).reversed());
        return found.stream().map(Weighted::locale).toList();
    }
}
