package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.Source;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A URI, as its path and the pairs of its query, all still encoded. */
final class RequestAddress {

    private static final Pattern MATRIX_PAIR = Pattern.compile(";([^=;/]*)=([^;/]*)");

    private final String original;
    private final List<String> query = new ArrayList<>();
    private String path;

    RequestAddress(URI uri) {
        this.original = uri.toString();
        int mark = original.indexOf('?');
        this.path = mark < 0 ? original : original.substring(0, mark);
        if (mark >= 0 && mark + 1 < original.length()) {
            query.addAll(List.of(original.substring(mark + 1).split("&", -1)));
        }
    }

    void remove(Source source, BiPredicate<String, String> unwanted) {
        if (source == Source.QUERY) {
            query.removeIf(pair -> {
                String[] parts = pair.split("=", 2);
                return unwanted.test(URLDecoder.decode(parts[0], UTF_8), parts.length > 1 ? parts[1] : "");
            });
            return;
        }
        // Earlier segments have the values of locators.
        int lastSegment = path.lastIndexOf('/') + 1;
        path = path.substring(0, lastSegment)
                + replacePairs(
                        path.substring(lastSegment),
                        pair -> unwanted.test(URLDecoder.decode(pair.group(1), UTF_8), pair.group(2))
                                ? ""
                                : pair.group());
    }

    /** Escapes the semicolons of path variables, and opens matrix bundles in the segments that they belong to. */
    void openPathBundles(ValueBundles bundles) {
        path = replacePairs(
                path.replace(bundles.semicolon(), "%3B"),
                pair -> bundles.isIn(pair.group(2))
                        ? bundles.open(pair.group(2)).stream()
                                .map(RequestAddress::matrixOf)
                                .collect(Collectors.joining())
                        : pair.group());
    }

    private static String replacePairs(String text, Function<MatchResult, String> replacement) {
        return MATRIX_PAIR.matcher(text).replaceAll(replacement.andThen(Matcher::quoteReplacement));
    }

    void addMatrix(SentValue value) {
        path += matrixOf(value);
    }

    private static String matrixOf(SentValue value) {
        return ";" + QueryStyle.pair(value.name(), List.of(value.text()));
    }

    void addQuery(List<String> pairs) {
        query.addAll(pairs);
    }

    Optional<URI> changed() {
        String text = query.isEmpty() ? path : path + "?" + String.join("&", query);
        return text.equals(original) ? Optional.empty() : Optional.of(URI.create(text));
    }
}
