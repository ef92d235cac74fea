package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.builtin.number.Typography;
import java.util.HexFormat;
import java.util.UUID;

/** Reads a UUID with all its 32 digits. The JDK also takes shorter groups, and so accepts one that was cut off. */
final class Uuids {

    private static final int DIGITS = 32;
    private static final int DASHED_LENGTH = 36;
    private static final String URN = "urn:uuid:";

    private Uuids() {}

    static UUID parse(String source) {
        String text = unwrap(Typography.plain(source));
        boolean dashed = text.length() == DASHED_LENGTH;
        if (!dashed && text.length() != DIGITS) {
            throw ScalarReason.NOT_UUID.refuse();
        }
        long high = 0;
        long low = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean dash = dashed && (i == 8 || i == 13 || i == 18 || i == 23);
            if (dash ? c != '-' : !HexFormat.isHexDigit(c)) {
                throw ScalarReason.NOT_UUID.refuse();
            }
            if (!dash) {
                high = (high << 4) | (low >>> 60);
                low = (low << 4) | HexFormat.fromHexDigit(c);
            }
        }
        return new UUID(high, low);
    }

    private static String unwrap(String text) {
        if ((text.startsWith("{") && text.endsWith("}")) || (text.startsWith("(") && text.endsWith(")"))) {
            return text.substring(1, text.length() - 1);
        }
        return text.regionMatches(true, 0, URN, 0, URN.length()) ? text.substring(URN.length()) : text;
    }
}
