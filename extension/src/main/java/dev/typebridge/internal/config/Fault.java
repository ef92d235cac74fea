package dev.typebridge.internal.config;

import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Why a value is refused.
 *
 * @param reason reads on from the key
 * @param secret the configured text that the reason may quote, which is empty for a reason that was written for settings
 */
record Fault(String key, String code, String reason, String secret) {

    private static final Pattern POSITION = Pattern.compile("(\\[\\d++])++");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int SHORTEST_TELLING_WORD = 3;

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

    /** Guards a further value, which counts only if it is quoted whole: what the text became, or another key's text. */
    Fault hiding(@Nullable Object value) {
        String text = value == null ? "" : value.toString().strip();
        Fault guarded = new Fault(key, code, reason, text);
        return text.length() >= SHORTEST_TELLING_WORD && reason.contains(text) && guarded.revealsSecret()
                ? guarded
                : this;
    }

    /** Reasons may quote a part of the value, as "February 2024 has 29 days" does, and an application's may quote all. */
    boolean revealsSecret() {
        String said = reason.toLowerCase(Locale.ROOT);
        String value = secret.strip().toLowerCase(Locale.ROOT);
        if (value.isEmpty()) {
            return false;
        }
        String bare = Keys.bare(value);
        if (bare.length() > 2 * SHORTEST_TELLING_WORD && Keys.bare(said).contains(bare)) {
            return true;
        }
        List<String> words = List.of(BETWEEN_WORDS.split(said, -1));
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}])")
                        .matcher(said)
                        .find()
                || BETWEEN_WORDS
                        .splitAsStream(value)
                        .anyMatch(word -> word.length() > SHORTEST_TELLING_WORD
                                ? said.contains(word)
                                : word.length() == SHORTEST_TELLING_WORD && words.contains(word));
    }
}
