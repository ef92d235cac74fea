package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.rest.problem.RestReason;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses {@code application/x-www-form-urlencoded}. */
final class UrlEncodedParser {

    private UrlEncodedParser() {}

    /** Without limits it also forgives, as runtimes do: it is then reading a form that is theirs to judge. */
    static Map<String, List<String>> parse(byte[] body, Charset charset, @Nullable FormLimits limits) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (int start = 0, end; start < body.length; start = end + 1) {
            end = next(body, '&', start, body.length);
            if (end > start) {
                int equals = next(body, '=', start, end);
                List<String> values =
                        fields.computeIfAbsent(decode(body, start, equals, charset, limits), key -> new ArrayList<>(1));
                values.add(equals == end ? "" : decode(body, equals + 1, end, charset, limits));
                if (limits != null) {
                    limits.checkCounts(fields.size(), values.size());
                }
            }
        }
        return fields;
    }

    private static int next(byte[] body, char wanted, int from, int end) {
        int i = from;
        while (i < end && body[i] != wanted) {
            i++;
        }
        return i;
    }

    private static String decode(byte[] body, int from, int end, Charset charset, @Nullable FormLimits limits) {
        byte[] bytes = new byte[end - from];
        int length = 0;
        for (int i = from; i < end; i++) {
            byte next = body[i] == '+' ? (byte) ' ' : body[i];
            if (next == '%') {
                if (i + 2 < end && HexFormat.isHexDigit(body[i + 1]) && HexFormat.isHexDigit(body[i + 2])) {
                    next = (byte) (HexFormat.fromHexDigit(body[i + 1]) << 4 | HexFormat.fromHexDigit(body[i + 2]));
                    i += 2;
                } else if (limits != null) {
                    throw limits.malformed(RestReason.MALFORMED_FORM.refuse());
                }
            }
            bytes[length++] = next;
        }
        return limits == null ? new String(bytes, 0, length, charset) : limits.decode(bytes, 0, length, charset);
    }
}
