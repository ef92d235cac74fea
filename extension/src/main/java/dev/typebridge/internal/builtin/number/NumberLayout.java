package dev.typebridge.internal.builtin.number;

import dev.typebridge.DeclarationException;
import dev.typebridge.format.NumberFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link NumberFormat} means in one locale.
 *
 * @param template never changed and never used to format, as it is not safe across threads; copies of it are
 * @param higherGroupSize the size in which the groups before the last are printed
 * @param style null where a pattern decides
 * @param currency null unless this is a format for money and the locale has a currency
 */
record NumberLayout(
        DecimalFormat template,
        Separators separators,
        char groupingSeparator,
        int higherGroupSize,
        NumberFormat.@Nullable Style style,
        @Nullable Currency currency) {

    static NumberLayout of(NumberFormat annotation, Locale locale) {
        if (annotation.pattern().isEmpty()) {
            return styled(annotation.style(), locale);
        }
        if (annotation.style() != NumberFormat.Style.NUMBER) {
            throw new DeclarationException("@NumberFormat has both a pattern and the style " + annotation.style()
                    + ". Remove one; in a pattern, % stands for a percentage and \u00A4 for the currency.");
        }
        NumberPattern pattern = NumberPattern.of(annotation.pattern());
        boolean money = pattern.hasCurrency();
        Locale home = money ? Regions.withCountry(locale) : locale;
        DecimalFormat template = pattern.format(DecimalFormatSymbols.getInstance(home));
        return of(template, home, pattern.higherGroupSize(template.getGroupingSize()), null, money);
    }

    private static NumberLayout styled(NumberFormat.Style style, Locale locale) {
        boolean money = style == NumberFormat.Style.CURRENCY;
        Locale home = money ? Regions.withCountry(locale) : locale;
        java.text.NumberFormat standard = switch (style) {
            case NUMBER -> java.text.NumberFormat.getNumberInstance(home);
            case PERCENT -> java.text.NumberFormat.getPercentInstance(home);
            case CURRENCY -> java.text.NumberFormat.getCurrencyInstance(home);
        };
        if (!(standard instanceof DecimalFormat template)) {
            throw new DeclarationException("The installed locale provider has no decimal format for " + home
                    + ". Give @NumberFormat a pattern.");
        }
        return of(template, home, Regions.countsInLakhs(home) ? 2 : template.getGroupingSize(), style, money);
    }

    private static NumberLayout of(
            DecimalFormat template,
            Locale locale,
            int higherGroupSize,
            NumberFormat.@Nullable Style style,
            boolean money) {
        DecimalFormatSymbols symbols = template.getDecimalFormatSymbols();
        Currency currency = money ? symbols.getCurrency() : null;
        if (money && (currency == null || currency.getDefaultFractionDigits() < 0)) {
            // Without a country the JDK would print a placeholder for the currency.
            currency = null;
            symbols.setCurrencySymbol("");
            symbols.setInternationalCurrencySymbol("");
            template.setDecimalFormatSymbols(symbols);
        }
        char grouping = money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
        return new NumberLayout(
                template, Separators.of(template, locale, higherGroupSize), grouping, higherGroupSize, style, currency);
    }

    boolean hasCommaInAffix() {
        return (template.getPositivePrefix()
                        + template.getPositiveSuffix()
                        + template.getNegativePrefix()
                        + template.getNegativeSuffix())
                .contains(",");
    }
}
