package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.DeclarationException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds what is nearly always a mistake in a pattern, and works out what was meant. */
final class PatternMistakes {

    private static final String HOURS = "HkhK";

    private final List<Token> tokens;
    private final Set<String> explanations = new LinkedHashSet<>();

    private PatternMistakes(List<Token> tokens) {
        this.tokens = new ArrayList<>(tokens);
    }

    /** Throws a {@link DeclarationException} with the corrected pattern, if there is anything to correct. */
    static void check(String pattern) {
        PatternMistakes mistakes = new PatternMistakes(Token.split(pattern));
        // Each pass relies on the letters that the passes before it have put right.
        mistakes.correct(mistakes::foreignLetter);
        mistakes.correct(mistakes::monthOrMinute);
        mistakes.correct(mistakes::date);
        mistakes.correct(mistakes::time);
        mistakes.correct(mistakes::runTogether);
        if (!mistakes.explanations.isEmpty()) {
            throw new DeclarationException("In the pattern \"" + pattern + "\", "
                    + String.join("; ", mistakes.explanations) + ". Write \"" + Token.join(mistakes.tokens) + "\".");
        }
    }

    private record Correction(Token token, String why) {}

    private void correct(IntFunction<@Nullable Correction> rule) {
        for (int i = 0; i < tokens.size(); i++) {
            Correction correction = tokens.get(i).isField() ? rule.apply(i) : null;
            if (correction != null) {
                explanations.add(tokens.get(i).source() + " " + correction.why());
                tokens.set(i, correction.token());
            }
        }
    }

    /** Letters from the patterns of .NET, Moment.js and SimpleDateFormat. */
    private @Nullable Correction foreignLetter(int i) {
        Token token = tokens.get(i);
        int count = token.count();
        return switch (token.symbol()) {
            case 'T' -> new Correction(new Token(Token.LITERAL, "'" + token.source() + "'"), "needs quotes");
            case 't', 'A' -> has("hK") ? fix('a', 1, "is not the letter for AM or PM") : null;
            case 'f' -> fix('S', count, "is not the letter for a fraction of a second");
            case 'd' -> count > 2 ? fix('E', Math.min(count, 4), "is not the day's name") : null;
            case 'u' -> count == 1 && has("yY") ? fix('e', 1, "is the year, not the day of the week") : null;
            case 'M', 'L', 'E' -> count > 4 ? fix(token.symbol(), 4, "is only the name's first letter") : null;
            default -> null;
        };
    }

    private @Nullable Correction monthOrMinute(int i) {
        Token token = tokens.get(i);
        boolean afterHour = neighbour(i, -1).isOneOf(HOURS);
        if (token.symbol() == 'm' && !afterHour && !neighbour(i, 1).isOneOf("s")) {
            boolean inDate =
                    neighbour(i, -1).isOneOf("yuYdD") || neighbour(i, 1).isOneOf("yuYdD");
            return inDate || token.count() > 2 ? fix('M', token.count(), "is the minute, not the month") : null;
        }
        if (token.symbol() == 'M' && token.count() <= 2) {
            boolean inTime = afterHour
                    ? tokens.get(i - 1).text().equals(":") || !neighbour(i, 1).isOneOf("dDyuY")
                    : neighbour(i, 1).isOneOf("s");
            return inTime ? fix('m', token.count(), "is the month, not the minute") : null;
        }
        return null;
    }

    private @Nullable Correction date(int i) {
        Token token = tokens.get(i);
        int count = token.count();
        return switch (token.symbol()) {
            case 'Y' -> has("w") ? null : fix('y', count, "is the year of the week, which is wrong around New Year");
            case 'y', 'u' ->
                has("w") && !has("YMLD") ? fix('Y', count, "is not the year that the week belongs to") : null;
            case 'D' ->
                has("ML") && !has("d")
                        ? fix('d', Math.min(count, 2), "is the day of the year, not of the month")
                        : null;
            default -> null;
        };
    }

    private @Nullable Correction time(int i) {
        Token token = tokens.get(i);
        int count = token.count();
        Token before = neighbour(i, -1);
        return switch (token.symbol()) {
            case 'h', 'K' ->
                has("aB") ? null : fix('H', count, "counts only twelve hours, and there is no a for AM or PM");
            case 'H' ->
                has("a") && !has("hK") ? fix('h', count, "counts 24 hours, which does not go with AM or PM") : null;
            case 'S' ->
                has("s") || !before.isOneOf("m") ? null : fix('s', 2, "is a fraction of a second, not the second");
            case 's' -> misplacedSecond(before, count);
            case 'n' -> count == 9 ? null : fix('S', count == 1 ? 9 : count, "would read .5 as five nanoseconds");
            default -> null;
        };
    }

    private @Nullable Correction misplacedSecond(Token before, int count) {
        if (before.isOneOf("s")) {
            return fix('S', count, "is the second, not its fraction");
        }
        return before.isOneOf(HOURS) && !has("m") ? fix('m', count, "is the second, not the minute") : null;
    }

    /** In yyyyMd, 2024111 could be in January or in November. */
    private @Nullable Correction runTogether(int i) {
        Token token = tokens.get(i);
        boolean afterNumber = i > 0 && tokens.get(i - 1).isNumber();
        return afterNumber && token.isOneOf("MLdwHkhKms") && token.count() == 1
                ? fix(token.symbol(), 2, "has one digit or two, and nothing parts it from the number before it")
                : null;
    }

    private static Correction fix(char letter, int count, String why) {
        return new Correction(Token.of(letter, count), why);
    }

    private boolean has(String letters) {
        return tokens.stream().anyMatch(token -> token.isOneOf(letters));
    }

    /** Gives the nearest field in a direction, or an empty literal. */
    private Token neighbour(int index, int step) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            if (tokens.get(i).isField()) {
                return tokens.get(i);
            }
        }
        return new Token(Token.LITERAL, "");
    }
}
