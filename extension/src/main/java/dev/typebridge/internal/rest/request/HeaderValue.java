package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header such as {@code Content-Type} or {@code Content-Disposition}, read without ever failing.
 *
 * @param main what comes before the first semicolon, in lower case
 * @param parameters by their names in lower case
 */
public record HeaderValue(String main, Map<String, String> parameters) {

    private static final Pattern AFTER_VALUE = Pattern.compile("\\s*+(;\\s*+)?+$|\\s*+;\\s*+[\\w*-]++\\s*+=");

    public static HeaderValue contentTypeOf(ContainerRequestContext request) {
        return parse(Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), ""));
    }

    static HeaderValue parse(String text) {
        int end = next(text, ';', 0);
        Map<String, String> parameters = new HashMap<>();
        String main = text.substring(0, end).strip().toLowerCase(Locale.ROOT);
        while (end < text.length()) {
            end = readParameter(text, end + 1, parameters);
        }
        return new HeaderValue(main, parameters);
    }

    /** Gives the index of the semicolon after the parameter, or the length of the text. */
    private static int readParameter(String text, int start, Map<String, String> parameters) {
        int end = next(text, ';', start);
        int equals = text.substring(start, end).indexOf('=');
        if (equals < 0) {
            return end;
        }
        String name = text.substring(start, start + equals).strip().toLowerCase(Locale.ROOT);
        String plain = text.substring(start + equals + 1, end).strip();
        if (!plain.startsWith("\"")) {
            parameters.putIfAbsent(name, plain);
            return end;
        }
        int i = text.indexOf('"', start + equals) + 1;
        int closing = next(text, '"', i);
        // Browsers write a quote as %22 and a backslash as it is. Only a client that escapes quotes escapes
        // backslashes.
        if (closing < text.length()
                && AFTER_VALUE.matcher(text).region(closing + 1, text.length()).lookingAt()) {
            parameters.putIfAbsent(name, text.substring(i, closing));
            return next(text, ';', closing);
        }
        StringBuilder quoted = new StringBuilder();
        for (; i < text.length() && text.charAt(i) != '"'; i++) {
            if (text.startsWith("\\\"", i) || text.startsWith("\\\\", i)) {
                i++;
            }
            quoted.append(text.charAt(i));
        }
        parameters.putIfAbsent(name, quoted.toString());
        return next(text, ';', i);
    }

    private static int next(String text, char wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index;
    }

    public boolean isForm() {
        return isUrlEncoded() || isMultipart();
    }

    public boolean isUrlEncoded() {
        return main.equals(MediaType.APPLICATION_FORM_URLENCODED);
    }

    public boolean isMultipart() {
        return main.equals(MediaType.MULTIPART_FORM_DATA);
    }

    /** Gives UTF-8 for no name, and empty for one that is unknown or that a form cannot be written in again. */
    static Optional<Charset> charset(@Nullable String name) {
        try {
            return Optional.of(name == null ? UTF_8 : Charset.forName(name)).filter(Charset::canEncode);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
