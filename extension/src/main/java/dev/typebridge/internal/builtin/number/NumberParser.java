package dev.typebridge.internal.builtin.number;

import dev.typebridge.Converter;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.FastParser;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number that has no format annotation, the same in every locale. */
record NumberParser(NumberType type, Limits limits) implements Converter<String, Number>, FastParser {

    /** So many digits always fit a long. */
    static final int SAFE_DIGITS = 18;

    private static final char ARABIC_DECIMAL_POINT = '\u066B';
    private static final Pattern HEXADECIMAL = Pattern.compile("([+-]?)(0[xX]|#)(\\p{XDigit}++)");
    private static final Pattern HEXADECIMAL_FLOAT =
            Pattern.compile("[+-]?0[xX](?:\\p{XDigit}++\\.?|\\.\\p{XDigit})\\p{XDigit}*+[pP][+-]?\\d++");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern THOUSANDS_OR_ZEROS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.000");
    private static final String SEPARATORS = ",.'_ \u066C";

    @Override
    public Number convert(String text) {
        Number value = readUsual(text);
        return value != null ? value : general(text);
    }

    @Override
    public @Nullable Number readUsual(String text) {
        return readUsual(text, 0, text.length());
    }

    /** Reads a sign and a few ASCII digits in one pass, with a point if the type is a decimal. */
    @Override
    public @Nullable Number readUsual(String text, int from, int to) {
        if (from >= to || to - from > Math.min(SAFE_DIGITS, limits.digits())) {
            return null;
        }
        char first = text.charAt(from);
        int start = first == '-' && to - from > 1 ? from + 1 : from;
        long digits = 0;
        int point = -1;
        for (int i = start; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (digit == '.' - '0' && point < 0 && i + 1 < to) {
                point = i;
            } else {
                return null;
            }
        }
        return type.ifItHolds(first == '-' ? -digits : digits, point < 0 ? 0 : to - point - 1);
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
        Matcher hexadecimal = mayBeHexadecimal(text) ? HEXADECIMAL.matcher(text) : null;
        if (hexadecimal != null && hexadecimal.matches()) {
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
        if (isSeparated(text)) {
            throw (type.isWhole() ? NumberReason.WHOLE_WITH_SEPARATORS : NumberReason.SEPARATORS).refuse();
        }
        throw (type.isWhole() ? NumberReason.NOT_WHOLE : NumberReason.NOT_A_NUMBER).refuse();
    }

    private static boolean mayBeHexadecimal(String text) {
        int start = Numerals.afterSign(text, 0);
        return text.startsWith("0", start) || text.startsWith("#", start);
    }

    /** Tells whether text is digits with the marks that some locale or language puts between them. */
    private static boolean isSeparated(String text) {
        int start = Numerals.afterSign(text, 0);
        start += text.startsWith(",", start) ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            if (!Typography.isDigit(text.charAt(i)) && (i == start || SEPARATORS.indexOf(text.charAt(i)) < 0)) {
                return false;
            }
        }
        return start < text.length();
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
