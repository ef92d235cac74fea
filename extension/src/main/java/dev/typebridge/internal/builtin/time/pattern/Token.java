package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.builtin.time.scan.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One piece of a pattern: a run of one letter, a bracket, or literal text.
 *
 * @param symbol the letter or the bracket, or {@link #LITERAL}
 * @param source the piece as it is written in the pattern
 */
record Token(char symbol, String source) {

    static final char LITERAL = '\'';

    private static final Pattern PIECE = Pattern.compile("([A-Za-z])\\1*|[\\[\\]]|(?:'[^']*+'|[^A-Za-z\\[\\]'])++");

    static List<Token> split(String pattern) {
        List<Token> tokens = new ArrayList<>();
        Matcher piece = PIECE.matcher(pattern);
        for (int at = 0; at < pattern.length(); at = piece.end()) {
            if (!piece.region(at, pattern.length()).lookingAt()) {
                throw new DeclarationException("The pattern \"" + pattern + "\" has a quote that is never closed."
                        + " Close it, or write two quotes for an apostrophe.");
            }
            char first = pattern.charAt(at);
            boolean literal = piece.group(1) == null && first != '[' && first != ']';
            tokens.add(new Token(literal ? LITERAL : first, piece.group()));
        }
        return tokens;
    }

    static Token of(char letter, int count) {
        return new Token(letter, String.valueOf(letter).repeat(count));
    }

    static String join(List<Token> tokens) {
        return tokens.stream().map(Token::source).collect(Collectors.joining());
    }

    int count() {
        return source.length();
    }

    boolean isOneOf(String symbols) {
        return symbols.indexOf(symbol) >= 0;
    }

    boolean isField() {
        return !isOneOf("'[]p");
    }

    boolean isNumber() {
        return isOneOf("yuYdDwHkhKmsSn") || (isOneOf("MLQqec") && count() <= 2);
    }

    boolean isShortYear() {
        return isOneOf("yuY") && count() == 2;
    }

    /** Gives the folded text that a literal stands for, and nothing for other tokens. */
    String text() {
        return symbol == LITERAL ? Folding.fold(source.replaceAll("'('?)", "$1")) : "";
    }
}
