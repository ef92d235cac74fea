package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.binding.input.Upload;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The fields of a form, in the order in which they were sent: strings, and the files of a multipart form. */
public record FormValues(Map<String, ? extends List<?>> all) {

    public static final FormValues NONE = new FormValues(Map.of());

    /** A runtime may have null for a bare key. */
    List<String> texts(String name, boolean encoded) {
        List<?> values = all.get(name);
        return values == null
                ? List.of()
                : texts(
                        values.stream()
                                .map(value -> value instanceof Upload part && !part.hasFileName()
                                        ? part.text()
                                        : (Object) value),
                        encoded);
    }

    private static List<String> texts(Stream<?> values, boolean encoded) {
        return values.map(value -> value instanceof TextPart part ? part.text() : (Object) value)
                .filter(value -> value == null || value instanceof String)
                .map(text -> encoded && text != null ? URLEncoder.encode((String) text, UTF_8) : (String) text)
                .toList();
    }

    /** Gives the fields that say that they are text. */
    public Map<String, List<String>> texts() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        all.forEach((name, values) -> texts.put(
                name,
                texts(values == null ? Stream.empty() : values.stream(), false).stream()
                        .map(text -> Objects.requireNonNullElse(text, ""))
                        .toList()));
        texts.values().removeIf(List::isEmpty);
        return texts;
    }

    /** Tells whether a text has what a forgiving parser leaves of bad bytes. */
    public boolean hasReplacedBytes() {
        Map<String, List<String>> texts = texts();
        return Stream.concat(texts.keySet().stream(), texts.values().stream().flatMap(List::stream))
                .anyMatch(text -> text.indexOf('\uFFFD') >= 0);
    }
}
