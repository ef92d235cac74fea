package dev.typebridge.internal.builtin.number;

import dev.typebridge.format.NumberFormat;
import java.text.DecimalFormat;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way of writing what stands before and after the digits. Neither part holds spaces, which are optional. */
record Affixes(String prefix, String suffix, boolean negative) {

    /** Lists the ways that a layout is read in, those that it prints first. */
    static List<Affixes> of(NumberLayout layout) {
        DecimalFormat format = layout.template();
        String prefix = squeeze(format.getPositivePrefix());
        String suffix = squeeze(format.getPositiveSuffix());
        Set<Affixes> all = new LinkedHashSet<>();
        all.add(new Affixes(prefix, suffix, false));
        all.add(new Affixes(squeeze(format.getNegativePrefix()), squeeze(format.getNegativeSuffix()), true));
        addSigned(all, prefix, suffix);
        for (String unit : units(layout)) {
            addSigned(all, unit, "");
            addSigned(all, "", unit);
            if (layout.style() == NumberFormat.Style.CURRENCY) {
                // Accountants put a debt in parentheses.
                all.add(new Affixes("(" + unit, ")", true));
                all.add(new Affixes(unit + "(", ")", true));
                all.add(new Affixes("(", unit + ")", true));
            }
        }
        return List.copyOf(all);
    }

    /** Gives the signs that a style takes on either side of the number. A pattern is taken at its word. */
    private static List<String> units(NumberLayout layout) {
        Currency currency = layout.currency();
        if (layout.style() != NumberFormat.Style.CURRENCY) {
            return layout.style() == NumberFormat.Style.PERCENT ? List.of("%") : List.of();
        }
        if (currency == null) {
            return List.of("");
        }
        String code = currency.getCurrencyCode();
        String local = layout.template().getDecimalFormatSymbols().getCurrencySymbol();
        return List.of(
                squeeze(local), squeeze(currency.getSymbol(Locale.ROOT)), code, code.toLowerCase(Locale.ROOT), "");
    }

    private static void addSigned(Set<Affixes> all, String prefix, String suffix) {
        all.add(new Affixes(prefix, suffix, false));
        for (String sign : List.of("-", "+")) {
            all.add(new Affixes(sign + prefix, suffix, sign.equals("-")));
            all.add(new Affixes(prefix + sign, suffix, sign.equals("-")));
        }
    }

    private static String squeeze(String affix) {
        return Typography.plain(affix).replace(" ", "");
    }

    /**
     * Gives what stands between the affixes, or null if the text lacks them.
     *
     * @param bareFraction whether the format itself prints fractions without a zero in front
     */
    @Nullable
    String inside(String text, boolean bareFraction) {
        int start = 0;
        int end = text.length();
        for (int i = 0; i < prefix.length(); i++) {
            if (start == end || text.charAt(start++) != prefix.charAt(i)) {
                return null;
            }
            while (start < end && text.charAt(start) == ' ') {
                start++;
            }
        }
        for (int i = suffix.length() - 1; i >= 0; i--) {
            if (start == end || text.charAt(--end) != suffix.charAt(i)) {
                return null;
            }
            while (start < end && text.charAt(end - 1) == ' ') {
                end--;
            }
        }
        // In Rs.500 the point ends an abbreviation, and must not make half a rupee of it.
        boolean abbreviated = start > 0 && Character.isLetter(text.charAt(start - 1)) && text.startsWith(".", start);
        return abbreviated && !bareFraction ? null : text.substring(start, end);
    }
}
