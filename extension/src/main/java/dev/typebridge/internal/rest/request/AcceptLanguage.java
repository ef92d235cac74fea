package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Catalogue;
import dev.typebridge.internal.message.Locales;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code Accept-Language} asks for. A runtime's own parser would answer a malformed header with an error.
 *
 * @param locale in which formats are read
 * @param language the most wanted locale that there are messages for
 */
public record AcceptLanguage(Locale locale, Locale language) {

    private static final int LONGEST = 256;
    private static final Pattern RANGE = Pattern.compile(
            "\\s*(\\*|[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8}){0,6})\\s*(?:;\\s*[qQ]\\s*=\\s*([01](?:\\.[0-9]*)?|\\.[0-9]+)\\s*)?");

    private static final Pattern TAG =
            Pattern.compile("([a-z]{2,3})(?:-[a-z]{3})?(-[a-z]{4})?(-[a-z]{2}|-[0-9]{3})?(?:-.*)?");

    /** By tag in lower case. No locale is made from what a client sent, since the JDK would cache each. */
    private static final Map<String, Locale> KNOWN = knownLocales();

    private record Weighted(Locale locale, double quality, boolean isAny) {}

    public static AcceptLanguage of(Map<String, List<String>> headers, DefaultConverters converters) {
        List<String> lines = headers.get(HttpHeaders.ACCEPT_LANGUAGE);
        List<Locale> wanted = lines == null ? List.of() : parse(String.join(",", lines), converters.locale());
        return new AcceptLanguage(
                wanted.isEmpty() ? converters.locale() : wanted.get(0),
                wanted.stream()
                        .filter(locale -> Catalogue.speaks(locale)
                                || converters.messages().speaks(locale))
                        .findFirst()
                        .orElse(converters.locale()));
    }

    /** Gives the languages that the JDK knows, the most wanted first. Whatever is malformed is passed over. */
    private static List<Locale> parse(String header, Locale forAny) {
        String ranges = header.length() <= LONGEST ? header : header.substring(0, header.lastIndexOf(',', LONGEST) + 1);
        List<Weighted> found = new ArrayList<>();
        for (String range : ranges.split(",", -1)) {
            Matcher parts = RANGE.matcher(range);
            if (parts.matches()) {
                double quality = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
                boolean isAny = parts.group(1).equals("*");
                (isAny ? Optional.of(forAny) : known(parts.group(1)))
                        .filter(locale -> quality > 0)
                        .ifPresent(locale -> found.add(new Weighted(locale, quality, isAny)));
            }
        }
        found.sort(Comparator.comparingDouble(Weighted::quality).reversed().thenComparing(Weighted::isAny));
        return found.stream().map(Weighted::locale).toList();
    }

    private static Optional<Locale> known(String range) {
        String tag = range.replace('_', '-').toLowerCase(Locale.ROOT);
        Locale exact = KNOWN.get(tag);
        Matcher parts = TAG.matcher(tag);
        if (exact != null || !parts.matches()) {
            return Optional.ofNullable(exact);
        }
        String script = Objects.requireNonNullElse(parts.group(2), "");
        String region = Objects.requireNonNullElse(parts.group(3), "");
        return Stream.of(script + region, script, region, "")
                .map(rest -> KNOWN.get(parts.group(1) + rest))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Map<String, Locale> knownLocales() {
        Map<String, Locale> known = new HashMap<>();
        Stream.concat(
                        Stream.of(Locale.getISOLanguages()),
                        Stream.of(Locale.getAvailableLocales()).map(Locale::toLanguageTag))
                .forEach(tag -> Locales.known(Locale.forLanguageTag(tag))
                        .ifPresent(locale -> known.put(tag.toLowerCase(Locale.ROOT), locale)));
        return Map.copyOf(known);
    }
}
