package dev.typebridge.internal.builtin.number;

import dev.typebridge.DeclarationException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A checked pattern. {@link DecimalFormat} takes almost any text as one, and ignores all group sizes but the last.
 *
 * @param digits the part of the positive pattern that stands for the number, without an exponent
 */
record NumberPattern(String text, String digits) {

    private static final int SMALLEST_GROUP = 3;
    private static final Pattern QUOTED = Pattern.compile("'[^']*+'");
    private static final Pattern SHAPE = Pattern.compile("[^#0,.]*+([#0,.]++)(?:E0++)?[^#0,.]*+");

    static NumberPattern of(String text) {
        Matcher shape = SHAPE.matcher(QUOTED.matcher(text).replaceAll("_").split(";", -1)[0]);
        if (!shape.matches() || shape.group(1).chars().noneMatch(c -> c == '#' || c == '0')) {
            throw mistake(
                    text,
                    "must have one run of # and 0 for the number. Write it like \"#,##0.00\" and put other"
                            + " text in single quotes, or use @MaskFormat on a String for digits in several parts.");
        }
        NumberPattern pattern = new NumberPattern(text, shape.group(1));
        DecimalFormat format = pattern.format(DecimalFormatSymbols.getInstance(Locale.ROOT));
        // Before a point, as in #,##.00, the comma cannot have been meant as the decimal separator.
        if (format.isGroupingUsed() && format.getGroupingSize() < SMALLEST_GROUP && pattern.digits.indexOf('.') < 0) {
            throw mistake(
                    text,
                    "groups digits by " + format.getGroupingSize() + ". In a pattern the decimal separator is"
                            + " always a point, as in \"0.00\"; set locale to have it spelled as a comma.");
        }
        return pattern;
    }

    DecimalFormat format(DecimalFormatSymbols symbols) {
        try {
            return new DecimalFormat(text, symbols);
        } catch (IllegalArgumentException e) {
            throw mistake(
                    text,
                    "is malformed (" + e.getMessage() + "). Write it like \"#,##0.00\", with a comma for"
                            + " grouping and a point before the decimals in every locale, and other text in single quotes.");
        }
    }

    /** Gives the size of the groups before the last, which {@code #,##,##0} sets to two. */
    int higherGroupSize(int otherwise) {
        int last = digits.lastIndexOf(',');
        int before = digits.lastIndexOf(',', last - 1);
        return before >= 0 && last - before > 1 ? last - before - 1 : otherwise;
    }

    boolean hasCurrency() {
        return QUOTED.matcher(text).replaceAll("").indexOf('\u00A4') >= 0;
    }

    private static DeclarationException mistake(String text, String problem) {
        return new DeclarationException("@NumberFormat(pattern = \"" + text + "\") " + problem);
    }
}
