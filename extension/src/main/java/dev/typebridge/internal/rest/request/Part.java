package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One part of a multipart form: a slice of the body. */
final class Part {

    private static final boolean HAS_ENTITY_PART = Types.isPresent("jakarta.ws.rs.core.EntityPart");

    private final String name;
    private final @Nullable String fileName;
    private final Map<String, List<String>> headers;
    private final byte[] body;
    private final int from;
    private final int length;

    private Part(
            String name,
            @Nullable String fileName,
            Map<String, List<String>> headers,
            byte[] body,
            int from,
            int length) {
        this.name = name;
        this.fileName = fileName;
        this.headers = headers;
        this.body = body;
        this.from = from;
        this.length = length;
    }

    /** Gives empty if the headers do not name the part. */
    static Optional<Part> of(Map<String, List<String>> headers, byte[] body, int from, int length) {
        Map<String, String> disposition = HeaderValue.parse(first(headers, HttpHeaders.CONTENT_DISPOSITION, ""))
                .parameters();
        return Optional.ofNullable(disposition.get("name"))
                .map(name -> new Part(unescape(name), fileNameIn(disposition), headers, body, from, length));
    }

    private static @Nullable String fileNameIn(Map<String, String> disposition) {
        String[] extended = disposition.getOrDefault("filename*", "").split("'", 3);
        Optional<Charset> charset = extended.length == 3 ? HeaderValue.charset(extended[0]) : Optional.empty();
        String plain = disposition.get("filename");
        try {
            return charset.map(known -> URLDecoder.decode(extended[2].replace("+", "%2B"), known))
                    .orElse(plain == null ? null : unescape(plain));
        } catch (IllegalArgumentException malformed) {
            return plain;
        }
    }

    /** Undoes the only three escapes that browsers use in a name. */
    private static String unescape(String name) {
        return name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
    }

    private static String first(Map<String, List<String>> headers, String name, String otherwise) {
        return headers.getOrDefault(name, List.of(otherwise)).get(0);
    }

    /** Gives the text or the file, or empty for the part that a browser sends when no file was chosen. */
    Optional<Object> value(Charset formCharset, FormLimits limits, @Nullable Providers providers) {
        HeaderValue type = HeaderValue.parse(contentType());
        if (fileName == null && type.main().equals(MediaType.TEXT_PLAIN)) {
            String charset = type.parameters().get(MediaType.CHARSET_PARAMETER);
            String text = limits.decode(body, from, length, charset == null ? formCharset : limits.charset(charset));
            return Optional.of(new TextPart(text, asFile(providers)));
        }
        if (length == 0 && "".equals(fileName)) {
            return Optional.empty();
        }
        return Optional.of(asFile(providers));
    }

    private Object asFile(@Nullable Providers providers) {
        return HAS_ENTITY_PART ? UploadedPart.of(this, providers) : this;
    }

    String name() {
        return name;
    }

    Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    Map<String, List<String>> headers() {
        return headers;
    }

    String contentType() {
        return first(
                headers,
                HttpHeaders.CONTENT_TYPE,
                fileName == null ? MediaType.TEXT_PLAIN : MediaType.APPLICATION_OCTET_STREAM);
    }

    InputStream content() {
        return new ByteArrayInputStream(body, from, length);
    }
}
