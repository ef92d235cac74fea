package dev.typebridge.internal.builtin.number;

/** Undoes what keyboards for other scripts, word processors and pasting do to digits and signs. */
public final class Typography {

    private static final int FULL_WIDTH_OFFSET = 0xFF01 - '!';

    private Typography() {}

    /**
     * Replaces digits of any script, full-width forms, dashes and special spaces by their ASCII twins, and drops the
     * marks that only steer the direction of writing. Text that is ASCII already comes back as the same instance.
     */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                StringBuilder plain = new StringBuilder(text.length());
                text.codePoints().filter(c -> !isDirectionMark(c)).forEach(c -> plain.appendCodePoint(plain(c)));
                return plain.toString();
            }
        }
        return text;
    }

    /** Does the same for one character. */
    public static int plain(int c) {
        if (c <= '~') {
            return c;
        }
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return c - FULL_WIDTH_OFFSET;
        }
        return switch (c) {
            case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212, 0xFE63 -> '-';
            case 0xFE62 -> '+';
            case 0xFFE1 -> 0xA3;
            case 0xFFE5 -> 0xA5;
            case 0xFFE6 -> 0x20A9;
            case 0x066A, 0xFE6A -> '%';
            case 0x02BC, 0x2018, 0x2019 -> '\'';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isDirectionMark(int c) {
        return c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x202A && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
