package dev.typebridge.internal.builtin.number;

import dev.typebridge.Converter;
import dev.typebridge.internal.settings.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number that has no format annotation, the same in every locale. */
record NumberParser(NumberType type, Limits limits) implements Converter<String, Number> {

    /** So many digits always fit a long. */
    static final int SAFE_DIGITS = 18;

    private static final char ARABIC_DECIMAL_POINT = '\u066B';
    private static final Pattern HEXADECIMAL = Pattern.compile("([+-]?)(0[xX]|#)(\\p{XDigit}++)");
    private static final Pattern HEXADECIMAL_FLOAT =
            Pattern.compile("[+-]?0[xX](?:\\p{XDigit}++\\.?|\\.\\p{XDigit})\\p{XDigit}*+[pP][+-]?\\d++");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern THOUSANDS_OR_ZEROS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.000");
    private static final Pattern SEPARATED = Pattern.compile("[+-]?,?\\d[\\d,.'_ \u066C]*+");

    @Override
    public Number convert(String text) {
        Number value = type.isFloating() ? null : fast(text);
        return value != null ? value : general(text);
    }

    /** Reads a sign and a few ASCII digits in one pass, with a point if the type is a decimal. Gives null for the rest. */
    @Nullable
    Number fast(String text) {
        int length = text.length();
        int start = Numerals.afterSign(text, 0);
        if (length == start || length - start > Math.min(SAFE_DIGITS, limits.digits())) {
            return null;
        }
        long digits = 0;
        int scale = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (Typography.isDigit(c)) {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && scale == 0 && i + 1 < length && !type.isWhole()) {
                scale = length - i - 1;
            } else {
                return null;
            }
        }
        long signed = text.charAt(0) == '-' ? -digits : digits;
        return scale == 0 ? type.fromLong(signed) : BigDecimal.valueOf(signed, scale);
    }

    Number general(String text) {
        String plain = Typography.plain(text).strip().replace(ARABIC_DECIMAL_POINT, '.');
        // Much of the world writes twelve thousand as 12.000, and a whole number has no use for three decimals.
        if (type.isWhole()
                && plain.endsWith(".000")
                && THOUSANDS_OR_ZEROS.matcher(plain).matches()) {
            throw NumberReason.POINT.refuse();
        }
        return Numerals.isWellFormed(plain, limits) ? type.fromNumeral(plain, limits) : unusual(plain);
    }

    /** Gives the infinity or NaN that text names, or null. */
    static @Nullable Double special(String text) {
        return switch (text.substring(Numerals.afterSign(text, 0)).toLowerCase(Locale.ROOT)) {
            case "nan" -> Double.NaN;
            case "infinity", "inf", "\u221E" ->
                text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            default -> null;
        };
    }

    private Number unusual(String text) {
        Matcher hexadecimal = HEXADECIMAL.matcher(text);
        if (hexadecimal.matches()) {
            return hexadecimal(hexadecimal.group(1), hexadecimal.group(2), hexadecimal.group(3));
        }
        if (type.isFloating() && HEXADECIMAL_FLOAT.matcher(text).matches()) {
            return type.fromNumeral(text, limits);
        }
        Double special = type.isFloating() || type == NumberType.NUMBER ? special(text) : null;
        if (special != null) {
            return type.special(special);
        }
        if (text.indexOf(',') > 0 && THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
            throw NumberReason.COMMA.refuse();
        }
        if (SEPARATED.matcher(text).matches()) {
            throw (type.isWhole() ? NumberReason.WHOLE_WITH_SEPARATORS : NumberReason.SEPARATORS).refuse();
        }
        throw (type.isWhole() ? NumberReason.NOT_WHOLE : NumberReason.NOT_A_NUMBER).refuse();
    }

    private Number hexadecimal(String sign, String prefix, String digits) {
        if (digits.length() > limits.digits()) {
            throw NumberReason.TOO_MANY_DIGITS.refuse(limits.digits());
        }
        BigInteger value = new BigInteger(sign + digits, 16);
        // To a programmer #10 is sixteen; to everybody else it is number ten.
        if (prefix.equals("#")
                && Numerals.afterDigits(digits, 0) == digits.length()
                && value.abs().compareTo(BigInteger.TEN) > 0) {
            throw NumberReason.HASH.refuse();
        }
        return type.cast(value, limits);
    }
}
