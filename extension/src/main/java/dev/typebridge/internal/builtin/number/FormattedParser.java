package dev.typebridge.internal.builtin.number;

import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a number in a {@link NumberLayout}. The JDK's parser would skip misplaced separators and stop at the first letter. */
final class FormattedParser {

    private static final String ANY_SEPARATOR = ".,' \u060C\u066B\u066C";

    private final NumberType type;
    private final Limits limits;
    private final String example;
    private final Separators separators;
    private final List<Affixes> affixes;
    private final List<String> exponentSigns;
    private final boolean bare;
    private final boolean bareFraction;
    private final int shift;
    private final int moneyScale;
    private final @Nullable Currency currency;

    FormattedParser(NumberLayout layout, NumberType type, Limits limits, String example) {
        DecimalFormat format = layout.template();
        this.type = type;
        this.limits = limits;
        this.example = example;
        this.separators = layout.separators();
        this.affixes = Affixes.of(layout);
        this.exponentSigns = List.of(
                "E", "e", Typography.plain(format.getDecimalFormatSymbols().getExponentSeparator()));
        this.bare = !type.isFloating() && affixes.get(0).equals(new Affixes("", "", false));
        this.bareFraction = format.getMinimumIntegerDigits() == 0;
        this.shift = BigDecimal.valueOf(format.getMultiplier()).precision() - 1;
        this.moneyScale = layout.style() == NumberFormat.Style.CURRENCY ? format.getMinimumFractionDigits() : 0;
        this.currency = layout.currency();
    }

    Number parse(String text) {
        Number value = fast(text);
        return value != null ? value : general(text);
    }

    /** Reads a short number with nothing around it, where the layout prints it so. Gives null for the rest. */
    @Nullable
    Number fast(String text) {
        BigDecimal value = bare && text.length() <= Math.min(NumberParser.SAFE_DIGITS, limits.digits())
                ? separators.toDecimal(text)
                : null;
        return value == null ? null : scaled(value);
    }

    Number general(String source) {
        String text = Typography.plain(source).strip();
        boolean misplaced = false;
        for (Affixes candidate : affixes) {
            String inside = candidate.inside(text, bareFraction);
            String numeral = inside == null ? null : numeral(inside);
            if (numeral != null) {
                return value(candidate.negative() ? "-" + numeral : numeral);
            }
            misplaced |= inside != null && isDigitsAndSeparators(inside);
        }
        Double special = type.isFloating() || type == NumberType.NUMBER ? NumberParser.special(text) : null;
        if (special != null) {
            return type.special(special);
        }
        throw misplaced ? NumberReason.MISPLACED_SEPARATOR.refuse(example) : refusal(text);
    }

    private @Nullable String numeral(String text) {
        String digits = text;
        String exponent = "";
        for (String sign : exponentSigns) {
            int at = text.indexOf(sign);
            if (at > 0) {
                digits = text.substring(0, at);
                exponent = "E" + text.substring(at + sign.length());
                break;
            }
        }
        String numeral = separators.toNumeral(digits);
        return numeral != null && Numerals.isWellFormed(numeral + exponent, limits) ? numeral + exponent : null;
    }

    private Number value(String numeral) {
        BigDecimal value = new BigDecimal(numeral);
        if (type.isFloating()) {
            // Only the numeral itself has the sign of a zero.
            return type.fromNumeral(
                    value.signum() == 0
                            ? numeral
                            : value.scaleByPowerOfTen(-shift).toString(),
                    limits);
        }
        return scaled(value);
    }

    private Number scaled(BigDecimal written) {
        // Zeros are stripped one division at a time, and a scale for money multiplies an exponent out.
        Budget.charge(Weights.ofDigits(shift > 0 ? 4L * written.precision() : 0)
                + Weights.ofDigits(-(long) Math.min(0, written.scale())));
        BigDecimal value = shift > 0 ? written.scaleByPowerOfTen(-shift).stripTrailingZeros() : written;
        return type.fromDecimal(value.scale() < moneyScale ? value.setScale(moneyScale) : value, limits);
    }

    private Refusal refusal(String text) {
        if (shift > 0 && numeral(text.substring(Numerals.afterSign(text, 0))) != null) {
            return NumberReason.NO_PERCENT_SIGN.refuse(example);
        }
        return currency == null
                ? NumberReason.NOT_IN_FORMAT.refuse(example)
                : NumberReason.OTHER_CURRENCY.refuse(currency.getCurrencyCode(), example);
    }

    private static boolean isDigitsAndSeparators(String text) {
        return text.chars().anyMatch(Character::isDigit)
                && text.chars().allMatch(c -> Character.isDigit(c) || ANY_SEPARATOR.indexOf(c) >= 0);
    }
}
