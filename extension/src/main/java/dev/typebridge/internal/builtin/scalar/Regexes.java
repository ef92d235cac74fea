package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Whitespace;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and prints regular expressions. White space around one is part of it. */
record Regexes(Limits limits) implements Converter<String, Pattern> {

    private static final String FLAG_LETTERS = "dixmsuU";
    private static final List<Integer> FLAGS = List.of(
            Pattern.UNIX_LINES,
            Pattern.CASE_INSENSITIVE,
            Pattern.COMMENTS,
            Pattern.MULTILINE,
            Pattern.DOTALL,
            Pattern.UNICODE_CASE,
            Pattern.UNICODE_CHARACTER_CLASS);

    @Override
    public @Nullable Pattern convert(String text) {
        if (text.length() > limits.text()) {
            throw GeneralReason.TEXT_TOO_LONG.refuse(limits.text());
        }
        if (Whitespace.isBlank(text)) {
            return null;
        }
        Budget.charge(Weights.ofPattern(text.length()));
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw ScalarReason.NOT_PATTERN.refuse(Math.max(1, Math.min(text.length(), e.getIndex() + 1)));
        }
    }

    /** Writes flags that were passed beside the expression into it, where they survive as text. */
    static String print(Pattern pattern) {
        boolean literal = (pattern.flags() & Pattern.LITERAL) != 0;
        String text = literal ? Pattern.quote(pattern.pattern()) : pattern.pattern();
        if (pattern.flags() != 0 && (literal || !hasOwnFlags(pattern))) {
            String letters = IntStream.range(0, FLAGS.size())
                    .filter(i -> (pattern.flags() & FLAGS.get(i)) != 0)
                    .mapToObj(i -> FLAG_LETTERS.substring(i, i + 1))
                    .collect(Collectors.joining());
            text = letters.isEmpty() ? text : "(?" + letters + ")" + text;
        }
        return Whitespace.isBlank(text) ? "(?:" + text + ")" : text;
    }

    /** Some JDKs also report the flags that the expression sets itself. */
    private static boolean hasOwnFlags(Pattern pattern) {
        try {
            return pattern.pattern().contains("(?")
                    && Pattern.compile(pattern.pattern()).flags() == pattern.flags();
        } catch (PatternSyntaxException needsItsFlags) {
            return false;
        }
    }
}
