package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.typebridge.internal.rest.problem.RestReason;
import dev.typebridge.rest.InvalidRequestException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses {@code multipart/form-data} (RFC 7578). The runtimes' own parsers are optional modules on some, spool to disk
 * before any limit of ours applies, and disagree on the encoding of names.
 */
final class MultipartParser {

    private static final int LONGEST_BOUNDARY = 70;
    private static final int LONGEST_HEADERS = 16_384;
    private static final byte[] LINE_END = {'\r', '\n'};
    private static final byte[] DASHES = {'-', '-'};
    private static final byte[] BLANK_LINE = {'\r', '\n', '\r', '\n'};

    private final byte[] body;
    private final FormLimits limits;

    private MultipartParser(byte[] body, FormLimits limits) {
        this.body = body;
        this.limits = limits;
    }

    static List<Part> parse(byte[] body, @Nullable String boundary, FormLimits limits) {
        MultipartParser parser = new MultipartParser(body, limits);
        if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
            throw parser.malformed();
        }
        return body.length == 0 ? List.of() : parser.parts(("\r\n--" + boundary).getBytes(ISO_8859_1));
    }

    private List<Part> parts(byte[] delimiter) {
        List<Part> parts = new ArrayList<>();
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
            parts.add(Part.of(new Slice(body, lineEnd + 2, blankLine), new Slice(body, content, end), limits));
            limits.checkCounts(parts.size(), 1);
            position = end + delimiter.length;
        }
        return parts;
    }

    /** Content may hold a line that merely begins like the delimiter. */
    private int findDelimiter(byte[] delimiter, int from) {
        for (int at = find(delimiter, from, body.length); at >= 0; at = find(delimiter, at + 1, body.length)) {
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
        return after == body.length || body[after] == '\r' || body[after] == '\n';
    }

    private int skipPadding(int position) {
        int i = position;
        while (i < body.length && (body[i] == ' ' || body[i] == '\t')) {
            i++;
        }
        return i;
    }

    private int find(byte[] wanted, int from, int end) {
        for (int i = from; i + wanted.length <= Math.min(end, body.length); i++) {
            if (body[i] == wanted[0] && matches(wanted, i)) {
                return i;
            }
        }
        return -1;
    }

    private boolean matches(byte[] wanted, int at) {
        return at + wanted.length <= body.length
                && Arrays.equals(body, at, at + wanted.length, wanted, 0, wanted.length);
    }

    private InvalidRequestException malformed() {
        return limits.malformed(RestReason.MALFORMED_MULTIPART.refuse());
    }
}
