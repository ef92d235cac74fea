package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.rest.problem.RestReason;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses {@code multipart/form-data} (RFC 7578). The runtimes' own parsers are optional modules on some, spool to disk
 * before any limit of ours applies, and disagree on the encoding of names.
 */
final class MultipartParser {

    private static final int LONGEST_BOUNDARY = 70;
    private static final int LONGEST_HEADERS = 16_384;
    static final int WINDOW = 32 * 1024;
    private static final byte[] LINE_END = {'\r', '\n'};
    private static final byte[] DASHES = {'-', '-'};
    private static final byte[] BLANK_LINE = {'\r', '\n', '\r', '\n'};

    private final SpooledBody body;
    private final FormLimits limits;

    /** The range of the body that is at hand. */
    private byte[] window = new byte[0];

    private int windowStart;

    private MultipartParser(SpooledBody body, FormLimits limits) {
        this.body = body;
        this.limits = limits;
    }

    /** Gives the texts and the files under their names. */
    static FormValues fields(SpooledBody body, HeaderValue type, FormLimits limits, @Nullable Providers providers) {
        List<MultipartPart> parts = parse(body, type.parameters().get("boundary"), limits);
        TextParts texts = new TextParts(limits);
        Charset charset = limits.charset(parts.stream()
                .filter(part -> part.name().equals("_charset_"))
                .flatMap(part -> part.value(ISO_8859_1, limits, texts, providers).stream())
                .filter(TextPart.class::isInstance)
                .map(text -> ((TextPart) text).text())
                .findFirst()
                .orElse(type.parameters().get(MediaType.CHARSET_PARAMETER)));
        Map<String, List<Object>> fields = new LinkedHashMap<>();
        for (MultipartPart sent : parts) {
            MultipartPart part = sent.inCharset(charset, limits);
            part.value(charset, limits, texts, providers)
                    .ifPresent(value -> fields.computeIfAbsent(part.name(), name -> new ArrayList<>(1))
                            .add(value));
        }
        return new FormValues(fields);
    }

    static List<MultipartPart> parse(SpooledBody body, @Nullable String boundary, FormLimits limits) {
        MultipartParser parser = new MultipartParser(body, limits);
        if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
            throw parser.malformed();
        }
        return body.length() == 0 ? List.of() : parser.parts(("\r\n--" + boundary).getBytes(ISO_8859_1));
    }

    private List<MultipartPart> parts(byte[] delimiter) {
        List<MultipartPart> parts = new ArrayList<>();
        // The first delimiter need not follow a line break.
        boolean atStart =
                matches(Arrays.copyOfRange(delimiter, 2, delimiter.length), 0) && endsDelimiter(delimiter.length - 2);
        int position = atStart ? delimiter.length - 2 : findDelimiter(delimiter, 0) + delimiter.length;
        while (!isClosing(position)) {
            int lineEnd = skipPadding(position);
            int end = findDelimiter(delimiter, lineEnd);
            int blankLine = find(BLANK_LINE, lineEnd, Math.min(end + 2, lineEnd + LONGEST_HEADERS));
            if (blankLine <= lineEnd) {
                throw blankLine < 0 && end - lineEnd > LONGEST_HEADERS
                        ? limits.malformed(FormReason.PART_HEADERS_TOO_LONG.refuse(LONGEST_HEADERS))
                        : malformed();
            }
            int content = Math.min(blankLine + BLANK_LINE.length, end);
            parts.add(MultipartPart.of(new Slice(body, lineEnd + 2, blankLine), new Slice(body, content, end), limits));
            limits.checkCounts(parts.size(), 1);
            position = end + delimiter.length;
        }
        return parts;
    }

    /** Content may hold a line that merely begins like the delimiter. */
    private int findDelimiter(byte[] delimiter, int from) {
        for (int at = find(delimiter, from, body.length()); at >= 0; at = find(delimiter, at + 1, body.length())) {
            if (endsDelimiter(at + delimiter.length)) {
                return at;
            }
        }
        throw malformed();
    }

    private boolean endsDelimiter(int position) {
        return isClosing(position) || matches(LINE_END, skipPadding(position));
    }

    private boolean isClosing(int position) {
        if (!matches(DASHES, position)) {
            return false;
        }
        int after = skipPadding(position + DASHES.length);
        return after == body.length() || at(after) == '\r' || at(after) == '\n';
    }

    private int skipPadding(int position) {
        int i = position;
        while (i < body.length() && (at(i) == ' ' || at(i) == '\t')) {
            i++;
        }
        return i;
    }

    private int find(byte[] wanted, int from, int end) {
        for (int i = from, last = Math.min(end, body.length()) - wanted.length; i <= last; i++) {
            if (at(i) == wanted[0] && matches(wanted, i)) {
                return i;
            }
        }
        return -1;
    }

    private boolean matches(byte[] wanted, int position) {
        if (wanted.length > body.length() - position) {
            return false;
        }
        for (int i = 0; i < wanted.length; i++) {
            if (at(position + i) != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    /** A new window begins a little earlier, since a comparison that fails goes back to where it began. */
    private byte at(int position) {
        if (position < windowStart || position - windowStart >= window.length) {
            windowStart = Math.max(0, position - 2 * LONGEST_BOUNDARY);
            window = body.bytes(windowStart, windowStart + Math.min(WINDOW, body.length() - windowStart));
        }
        return window[position - windowStart];
    }

    private InvalidRequestException malformed() {
        return limits.malformed(RestReason.MALFORMED_MULTIPART.refuse());
    }
}
