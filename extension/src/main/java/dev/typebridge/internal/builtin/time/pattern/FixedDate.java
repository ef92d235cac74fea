package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.text.Days;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for a pattern such as {@code dd.MM.yyyy}, in which every digit has its place.
 *
 * @param mask has a zero for each digit, and the separators as they are
 */
record FixedDate(String mask, int year, int month, int day) {

    private static final Pattern FIXED = Pattern.compile("(?:yyyy|uuuu|MM|dd)(?:[./-]?(?:yyyy|uuuu|MM|dd)){2}");

    /** Gives null for any other pattern. */
    static @Nullable FixedDate of(DatePattern pattern) {
        String source = pattern.toString();
        int year = Math.max(source.indexOf('y'), source.indexOf('u'));
        int month = source.indexOf('M');
        int day = source.indexOf('d');
        return FIXED.matcher(source).matches() && (year | month | day) >= 0
                ? new FixedDate(source.replaceAll("[yuMd]", "0"), year, month, day)
                : null;
    }

    /** Gives null for any other text, a mistake included, and leaves it to the pattern to read or to explain. */
    @Nullable
    LocalDate read(String text) {
        if (text.length() != mask.length()) {
            return null;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (mask.charAt(i) == '0' ? c < '0' || c > '9' : c != mask.charAt(i)) {
                return null;
            }
        }
        int y = pair(text, year) * 100 + pair(text, year + 2);
        int m = pair(text, month);
        int d = pair(text, day);
        return y >= 1 && Days.exists(y, m, d) ? LocalDate.of(y, m, d) : null;
    }

    private static int pair(String text, int at) {
        return (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0';
    }
}
