package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.TextPart;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** The fields of a form, in the order in which they were sent: strings, and the files of a multipart form. */
public record FormValues(Map<String, ? extends List<?>> all) {

    static final FormValues NONE = new FormValues(Map.of());

    List<String> texts(String name, boolean encoded) {
        List<?> values = all.get(name);
        if (values == null) {
            return List.of();
        }
        return values.stream()
                .map(value ->
                        value instanceof TextPart part ? part.text() : Objects.requireNonNullElse((Object) value, ""))
                .filter(String.class::isInstance)
                .map(text -> encoded ? URLEncoder.encode((String) text, UTF_8) : (String) text)
                .toList();
    }

    /** Writes the text fields as a url-encoded body. */
    public byte[] urlEncoded(Charset charset) {
        StringJoiner body = new StringJoiner("&");
        for (String name : all.keySet()) {
            String key = URLEncoder.encode(name, charset);
            texts(name, false).forEach(text -> body.add(key + "=" + URLEncoder.encode(text, charset)));
        }
        return body.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
