package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.binding.input.Upload;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One part of a multipart form: a slice of the body. */
final class MultipartPart {

    private static final boolean HAS_ENTITY_PART = Types.isPresent("jakarta.ws.rs.core.EntityPart");

    private static final Pattern LINE_END = Pattern.compile("\r\n(?![ \t])");
    private static final Set<String> PLAIN_TRANSFERS = Set.of("7bit", "8bit", "binary");

    /** All that RFC 8187 has. A look-up by name would search the class path for each unknown one. */
    private static final Map<String, Charset> FILE_NAME_CHARSETS = Map.of("utf-8", UTF_8, "iso-8859-1", ISO_8859_1);

    private final String name;
    private final @Nullable String fileName;
    private final String contentType;
    private final Slice content;

    /** Kept as bytes: parsed, a body of short header lines would take forty times its size. */
    private final Slice head;

    private final Charset headCharset;

    private MultipartPart(
            String name,
            @Nullable String fileName,
            String contentType,
            Slice head,
            Charset headCharset,
            Slice content) {
        this.headCharset = headCharset;
        this.name = name;
        this.fileName = fileName;
        this.contentType = contentType;
        this.head = head;
        this.content = content;
    }

    /** Headers that are not UTF-8 are read as Latin-1 until {@link #inCharset} is told better. */
    static MultipartPart of(Slice head, Slice content, FormLimits limits) {
        byte[] bytes = head.bytes();
        return of(
                head,
                Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : ISO_8859_1,
                content,
                limits);
    }

    /** Reads headers that are not UTF-8 in the form's other charset, or else in the one that the part names. */
    MultipartPart inCharset(Charset formCharset, FormLimits limits) {
        if (headCharset.equals(UTF_8)) {
            return this;
        }
        String own = HeaderValue.parse(contentType).parameters().get(MediaType.CHARSET_PARAMETER);
        return of(head, formCharset.equals(UTF_8) ? limits.charset(own) : formCharset, content, limits);
    }

    private static MultipartPart of(Slice head, Charset charset, Slice content, FormLimits limits) {
        Map<String, List<String>> headers = parseHeaders(limits.decode(head.bytes(), 0, head.length(), charset));
        Map<String, String> disposition = HeaderValue.parse(first(headers, HttpHeaders.CONTENT_DISPOSITION, ""))
                .parameters();
        String name = disposition.get("name");
        if (name == null || headers.containsKey("")) {
            throw limits.malformed(FormReason.MALFORMED_PART.refuse());
        }
        if (!PLAIN_TRANSFERS.contains(
                first(headers, "Content-Transfer-Encoding", "binary").toLowerCase(Locale.ROOT))) {
            throw limits.unsupported(FormReason.ENCODED_PART.refuse());
        }
        String fileName = fileNameIn(disposition);
        String usualType = fileName == null ? MediaType.TEXT_PLAIN : MediaType.APPLICATION_OCTET_STREAM;
        return new MultipartPart(
                unescape(name), fileName, first(headers, HttpHeaders.CONTENT_TYPE, usualType), head, charset, content);
    }

    /** A line with no name is kept under the empty one. */
    private static Map<String, List<String>> parseHeaders(String text) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line : LINE_END.split(text, -1)) {
            int colon = line.indexOf(':');
            headers.computeIfAbsent(line.substring(0, Math.max(colon, 0)).strip(), name -> new ArrayList<>(1))
                    .add(line.substring(colon + 1).replace("\r\n", "").strip());
        }
        return headers;
    }

    private static @Nullable String fileNameIn(Map<String, String> disposition) {
        String plain = disposition.get("filename");
        String extended = disposition.get("filename*");
        if (extended == null) {
            return plain == null ? null : unescape(plain);
        }
        // The part is a file even if its name cannot be read.
        return decodeExtended(extended).orElseGet(() -> plain == null ? extended : unescape(plain));
    }

    private static Optional<String> decodeExtended(String value) {
        String[] pieces = value.split("'", 3);
        try {
            return Optional.ofNullable(FILE_NAME_CHARSETS.get(pieces[0].toLowerCase(Locale.ROOT)))
                    .filter(charset -> pieces.length == 3)
                    .map(charset -> URLDecoder.decode(pieces[2].replace("+", "%2B"), charset));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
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
    Optional<Object> value(Charset formCharset, FormLimits limits, TextParts texts, @Nullable Providers providers) {
        HeaderValue type = HeaderValue.parse(contentType());
        String charset = type.parameters().get(MediaType.CHARSET_PARAMETER);
        Charset usual = type.main().endsWith("json") ? UTF_8 : formCharset;
        Supplier<String> decoder = () -> texts.decode(content, charset == null ? usual : limits.charset(charset));
        Upload upload = HAS_ENTITY_PART ? UploadedPart.of(this, decoder, providers) : new PartContent(this, decoder);
        if (fileName == null && type.main().equals(MediaType.TEXT_PLAIN)) {
            return Optional.of(new TextPart(upload.text(), upload));
        }
        return content.length() == 0 && "".equals(fileName) ? Optional.empty() : Optional.of(upload);
    }

    String name() {
        return name;
    }

    Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    Map<String, List<String>> headers() {
        return parseHeaders(new String(head.bytes(), headCharset));
    }

    String contentType() {
        return contentType;
    }

    InputStream content() {
        return content.stream();
    }
}
