package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.builtin.number.Typography;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a currency by its ISO code, or by a sign that only one currency has. */
final class Currencies {

    private static final Map<String, Currency> BY_CODE = Currency.getAvailableCurrencies().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Currency::getCurrencyCode, currency -> currency, (first, second) -> first));

    private Currencies() {}

    static Currency parse(String text) {
        String code = Typography.plain(text).toUpperCase(Locale.ROOT);
        Currency currency = BY_CODE.get(
                switch (code) {
                    case "\u20AC" -> "EUR";
                    case "\u20AA" -> "ILS";
                    case "\u20AB" -> "VND";
                    case "\u20B4" -> "UAH";
                    case "\u20B9" -> "INR";
                    case "\u20BA" -> "TRY";
                    case "\u20BD" -> "RUB";
                    case "$" -> throw ScalarReason.SHARED_CURRENCY_SIGN.refuse("USD");
                    case "\u00A3" -> throw ScalarReason.SHARED_CURRENCY_SIGN.refuse("GBP");
                    case "\u00A5" -> throw ScalarReason.SHARED_CURRENCY_SIGN.refuse("JPY");
                    default -> code;
                });
        if (currency == null) {
            throw ScalarReason.NOT_CURRENCY.refuse();
        }
        return currency;
    }
}
