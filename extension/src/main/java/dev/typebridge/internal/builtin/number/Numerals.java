package dev.typebridge.internal.builtin.number;

import dev.typebridge.internal.settings.Limits;

/** The grammar of a decimal numeral in ASCII, and the limits on its size. */
final class Numerals {

    private Numerals() {}

    /**
     * Tells whether text is a sign, digits around a point, and an exponent, of which only a digit is required.
     *
     * @throws Refusal if it is one, but is too big to be worked with
     */
    static boolean isWellFormed(String text, Limits limits) {
        int start = afterSign(text, 0);
        int point = afterDigits(text, start);
        boolean fraction = point < text.length() && text.charAt(point) == '.';
        int end = fraction ? afterDigits(text, point + 1) : point;
        int digits = end - start - (fraction ? 1 : 0);
        if (digits == 0 || (end < text.length() && !isExponent(text, end))) {
            return false;
        }
        if (digits > limits.digits()) {
            throw NumberReason.TOO_MANY_DIGITS.refuse(limits.digits());
        }
        if (end < text.length()) {
            long exponent = exponent(text, end + 1);
            // Both as it is written and as it would be printed, with one digit before the point.
            if (Math.max(Math.abs(exponent), Math.abs(exponent + magnitude(text, start, point, end)))
                    > limits.exponent()) {
                throw NumberReason.EXPONENT.refuse(limits.exponent());
            }
        }
        return true;
    }

    static int afterSign(String text, int from) {
        return from < text.length() && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
    }

    static int afterDigits(String text, int from) {
        int end = from;
        while (end < text.length() && Typography.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isExponent(String text, int at) {
        int digits = afterSign(text, at + 1);
        return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
                && digits < text.length()
                && afterDigits(text, digits) == text.length();
    }

    /** Saturates just beyond every possible limit. */
    private static long exponent(String text, int from) {
        long value = 0;
        for (int i = afterSign(text, from); i < text.length(); i++) {
            value = Math.min(value * 10 + (text.charAt(i) - '0'), 1L << Integer.SIZE);
        }
        return text.charAt(from) == '-' ? -value : value;
    }

    /** Gives the power of ten of the first digit that is not zero, or else of the last digit. */
    private static int magnitude(String text, int start, int point, int end) {
        int first = start;
        while (first < end - 1 && (text.charAt(first) == '0' || first == point)) {
            first++;
        }
        return first < point ? point - first - 1 : point - first;
    }
}
