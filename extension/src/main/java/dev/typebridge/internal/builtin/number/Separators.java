package dev.typebridge.internal.builtin.number;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The separators that a locale's people type, as {@link Typography} leaves them, and where they put them.
 *
 * @param groupings each character that may part groups; one number uses only one of them
 * @param groupSize the digits in the last group
 * @param higherGroupSizes the sizes that the other groups may have; one number uses only one of them
 * @param padded whether the format itself prints zeros before the first separator
 */
record Separators(String decimals, String groupings, int groupSize, List<Integer> higherGroupSizes, boolean padded) {

    private static final char ARABIC_DECIMAL = '\u066B';
    private static final char ARABIC_GROUPING = '\u066C';

    static Separators of(DecimalFormat format, Locale locale, int higherGroupSize) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        char decimal = symbols.getDecimalSeparator();
        // Where the script has separators of its own, keyboards still have the Latin ones.
        boolean arabic = decimal == ARABIC_DECIMAL || symbols.getGroupingSeparator() == ARABIC_GROUPING;
        boolean swiss = Regions.groupsWithApostrophes(locale);
        String decimals = "" + decimal + symbols.getMonetaryDecimalSeparator() + ARABIC_DECIMAL + (arabic ? "." : "");
        String groupings = "" + symbols.getGroupingSeparator() + symbols.getMonetaryGroupingSeparator()
                + ARABIC_GROUPING + (arabic ? "," : "") + (swiss ? "'" : "") + (swiss || decimal == ',' ? " " : "");
        int size = format.getGroupingSize();
        return new Separators(
                decimals,
                format.isGroupingUsed() && size > 0 ? Typography.plain(groupings) : "",
                size,
                List.of(size, higherGroupSize, Regions.countsInLakhs(locale) ? 2 : size),
                format.getMinimumIntegerDigits() > size);
    }

    boolean includeComma() {
        return decimals.contains(",") || groupings.contains(",");
    }

    /**
     * The fast path for a few ASCII digits in groups of one size. Gives null for any other text, a mistake included.
     */
    @Nullable
    BigDecimal toDecimal(String text) {
        long digits = 0;
        int run = 0;
        char grouping = 0;
        int scale = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Typography.isDigit(c)) {
                digits = digits * 10 + (c - '0');
                run++;
                continue;
            }
            if (c > '~' || scale > 0 || run == 0 || (grouping != 0 && run != groupSize) || i + 1 == text.length()) {
                return null;
            }
            if (decimals.indexOf(c) >= 0) {
                scale = text.length() - i - 1;
            } else if (grouping == 0
                    ? groupings.indexOf(c) >= 0 && run <= groupSize && text.charAt(0) != '0'
                    : c == grouping) {
                grouping = c;
            } else {
                return null;
            }
            run = 0;
        }
        return run == 0 || (scale == 0 && grouping != 0 && run != groupSize) ? null : BigDecimal.valueOf(digits, scale);
    }

    /** Rewrites digits and separators as a numeral in ASCII; null if a separator is out of place. */
    @Nullable
    String toNumeral(String text) {
        int point = 0;
        while (point < text.length() && decimals.indexOf(text.charAt(point)) < 0) {
            point++;
        }
        String whole = ungroup(text.substring(0, point));
        if (whole == null || point == text.length()) {
            return whole;
        }
        return Numerals.afterDigits(text, point + 1) == text.length() ? whole + "." + text.substring(point + 1) : null;
    }

    private @Nullable String ungroup(String whole) {
        int first = Numerals.afterDigits(whole, 0);
        if (first == whole.length()) {
            return whole;
        }
        char separator = whole.charAt(first);
        // Nobody groups 0,123: that is a fraction from another locale.
        if (first == 0 || groupings.indexOf(separator) < 0 || (whole.charAt(0) == '0' && !padded)) {
            return null;
        }
        for (int size : higherGroupSizes) {
            if (isGrouped(whole, separator, size)) {
                return whole.replace(String.valueOf(separator), "");
            }
        }
        return null;
    }

    private boolean isGrouped(String whole, char separator, int higherGroupSize) {
        int due = whole.length() - groupSize - 1;
        for (int i = whole.length() - 1; i >= 0; i--) {
            if (i == due ? whole.charAt(i) != separator : !Typography.isDigit(whole.charAt(i))) {
                return false;
            }
            if (i == due) {
                due -= higherGroupSize + 1;
            }
        }
        return true;
    }
}
