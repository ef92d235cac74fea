package dev.typebridge.internal.config;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Why a value is refused.
 *
 * @param reason reads on from the key
 * @param secret the configured text that the reason may quote, which is empty for a reason that was written for settings
 */
record Fault(String key, String code, String reason, String secret) {

    private static final Pattern POSITION = Pattern.compile("(\\[\\d++])++");

    static Fault of(String key, Code code, String reason) {
        return new Fault(key, code.text(), reason, "");
    }

    /** Does not name the key that is lacking, which is a part of the value. */
    static Fault unexpandable(String key) {
        return of(
                key,
                Code.REQUIRED,
                "has an expression that refers to a key that is not set; set that key, or give the expression a"
                        + " default, as in ${name:default}");
    }

    /**
     * Places a fault within a value.
     *
     * @param path the way to the refused part, which is left out where it may hold the keys of a map
     */
    static Fault within(String key, String path, String code, String reason, String secret) {
        boolean isPosition = POSITION.matcher(path).matches() && !secret.contains("=");
        return new Fault(isPosition ? key + path : key, code, reason, secret);
    }

    static List<Fault> all(String key, Refusal refusal, String secret) {
        return refusal.all().stream()
                .map(each -> within(key, each.path(), each.code(), each.reason(Locale.ENGLISH), secret))
                .toList();
    }
}
