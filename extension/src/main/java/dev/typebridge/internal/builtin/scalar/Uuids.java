package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.text.FastParser;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a UUID with all its 32 digits. The JDK also takes shorter groups, and so accepts one that was cut off. */
final class Uuids implements Converter<String, UUID>, FastParser {

    private static final int DIGITS = 32;
    private static final int DASHED_LENGTH = 36;
    private static final String URN = "urn:uuid:";

    /** The value of each hexadecimal digit in Latin-1, and -1 for the other characters. */
    private static final byte[] NIBBLES = new byte[256];

    static {
        for (int c = 0; c < NIBBLES.length; c++) {
            NIBBLES[c] = (byte) (HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1);
        }
    }

    @Override
    public UUID convert(String text) {
        UUID value = readUsual(text);
        return value != null ? value : general(text);
    }

    /** Reads the form that {@link UUID#toString} prints, in either case. Gives null for the rest. */
    @Override
    public @Nullable UUID readUsual(String text) {
        if (text.length() != DASHED_LENGTH
                || text.charAt(8) != '-'
                || text.charAt(13) != '-'
                || text.charAt(18) != '-'
                || text.charAt(23) != '-') {
            return null;
        }
        long a = four(text, 0);
        long b = four(text, 4);
        long c = four(text, 9);
        long d = four(text, 14);
        long e = four(text, 19);
        long f = four(text, 24);
        long g = four(text, 28);
        long h = four(text, 32);
        return (a | b | c | d | e | f | g | h) < 0
                ? null
                : new UUID(a << 48 | b << 32 | c << 16 | d, e << 48 | f << 32 | g << 16 | h);
    }

    /** Gives the value of four digits, or a negative number if one is none. */
    private static int four(String text, int at) {
        char a = text.charAt(at);
        char b = text.charAt(at + 1);
        char c = text.charAt(at + 2);
        char d = text.charAt(at + 3);
        return (a | b | c | d) > 0xFF ? -1 : NIBBLES[a] << 12 | NIBBLES[b] << 8 | NIBBLES[c] << 4 | NIBBLES[d];
    }

    static UUID general(String source) {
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
