package dev.typebridge.internal.text;

/** White space as people paste it, which includes no-break spaces, the zero-width space and the byte-order mark. */
public final class Whitespace {

    private Whitespace() {}

    public static boolean is(char c) {
        return (c <= ' ' || c >= 0x85)
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF);
    }

    public static String strip(String text) {
        boolean bare = text.isEmpty() || !(is(text.charAt(0)) || is(text.charAt(text.length() - 1)));
        return bare ? text : cut(text);
    }

    private static String cut(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && is(text.charAt(start))) {
            start++;
        }
        while (end > start && is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!is(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
