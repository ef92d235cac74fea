package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a client repeats a query parameter. The names are those of MicroProfile's {@code QueryParamStyle}. */
public enum QueryStyle {
    MULTI_PAIRS,
    COMMA_SEPARATED,
    ARRAY_PAIRS;

    /** Takes a constant of MicroProfile's, or its name. */
    public static QueryStyle named(@Nullable Object style) {
        return Stream.of(values())
                .filter(each -> each.name().equals(String.valueOf(style)))
                .findFirst()
                .orElse(MULTI_PAIRS);
    }

    /** Gives the encoded pairs for the values of one name. */
    List<String> pairs(String name, List<String> values) {
        return this == COMMA_SEPARATED
                ? List.of(pair(name, values))
                : values.stream()
                        .map(value -> pair(this == ARRAY_PAIRS ? name + "[]" : name, List.of(value)))
                        .toList();
    }

    static String pair(String name, List<String> values) {
        return values.stream().map(QueryStyle::encode).collect(Collectors.joining(",", encode(name) + "=", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
