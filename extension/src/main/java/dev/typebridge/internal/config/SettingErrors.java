package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes the errors of settings. Their path is the key, and their value the configured text that the message may quote,
 * which is empty for a message that was written for settings.
 */
final class SettingErrors {

    private static final Pattern POSITION = Pattern.compile("(\\[\\d++])++");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int SHORTEST_TELLING_WORD = 3;

    private SettingErrors() {}

    static InputError of(String key, Code code, String reason) {
        return new InputError(Source.FORM, key, code.text(), reason, "", false);
    }

    /** Does not name the key that is lacking, which is a part of the value. */
    static InputError unexpandable(String key) {
        return of(
                key,
                Code.REQUIRED,
                "has an expression that refers to a key that is not set; set that key, or give the expression a"
                        + " default, as in ${name:default}");
    }

    /**
     * Places an error within a value.
     *
     * @param path the way to the refused part, which is left out where it may hold the keys of a map
     */
    static InputError within(String key, String path, String code, String reason, String secret) {
        boolean isPosition = POSITION.matcher(path).matches() && !secret.contains("=");
        return new InputError(Source.FORM, isPosition ? key + path : key, code, reason, secret, false);
    }

    static List<InputError> all(String key, Refusal refusal, String secret) {
        return refusal.all().stream()
                .map(each -> within(key, each.path(), each.code(), each.reason(Locale.ENGLISH), secret))
                .toList();
    }

    /** Guards a further value, which counts only if it is quoted whole: what the text became, or another key's text. */
    static InputError hiding(InputError error, @Nullable Object value) {
        String text = value == null ? "" : value.toString().strip();
        InputError guarded =
                new InputError(error.source(), error.path(), error.code(), error.message(), text, error.isViolation());
        return text.length() >= SHORTEST_TELLING_WORD && error.message().contains(text) && revealsSecret(guarded)
                ? guarded
                : error;
    }

    /** Reasons may quote a part of the value, as "February 2024 has 29 days" does, and an application's may quote all. */
    static boolean revealsSecret(InputError error) {
        String said = error.message().toLowerCase(Locale.ROOT);
        String value = String.valueOf(error.value()).strip().toLowerCase(Locale.ROOT);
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
