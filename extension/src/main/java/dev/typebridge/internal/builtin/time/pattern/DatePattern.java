package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pattern that is sound in itself, whatever type and locale it is used with. */
public final class DatePattern {

    private static final String LETTERS = "GuyDMLdQqYwEecaBhKkHmsSnVvzOXxZp";
    private static final Set<String> UTC_NAMES = Set.of("z", "utc", "gmt");

    private final String source;
    private final List<Token> tokens;
    private final boolean ofLocale;

    private DatePattern(String source, boolean ofLocale) {
        this.source = source;
        this.ofLocale = ofLocale;
        // SimpleDateFormat takes any number of these.
        this.tokens = Token.split(source).stream()
                .map(token -> token.symbol() == 'a' ? Token.of('a', 1) : token)
                .toList();
    }

    /** Takes a pattern that a developer wrote, or throws a {@link DeclarationException} with its correction. */
    public static DatePattern of(String source) {
        PatternMistakes.check(source);
        DatePattern pattern = new DatePattern(source, false);
        pattern.requireSound();
        return pattern;
    }

    /** Takes the pattern of a locale, in which either style may be absent. */
    public static DatePattern of(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        return new DatePattern(
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale), true);
    }

    private void requireSound() {
        for (Token token : tokens) {
            if (token.isField() && !token.isOneOf(LETTERS)) {
                throw mistake("has the letter " + token.symbol() + ", which stands for nothing that can be read."
                        + " Put literal text in single quotes; the letters are " + LETTERS + ".");
            }
            if (token.count() > 9 && token.isNumber()) {
                throw mistake("asks for more than nine digits. Write fewer letters " + token.symbol() + ".");
            }
        }
        if ((has("m") && !has("HkhK")) || (has("s") && !has("m")) || (has("Sn") && !has("s"))) {
            throw mistake("has a part of a time without the parts above it. Write it like HH:mm:ss.SSS, or use a"
                    + " Duration for a length of time.");
        }
        try {
            DateTimeFormatter unused = DateTimeFormatter.ofPattern(Token.join(tokens), Locale.ROOT);
        } catch (IllegalArgumentException e) {
            throw mistake(
                    "is malformed (" + e.getMessage() + "). Write it as for DateTimeFormatter, such as dd.MM.yyyy.");
        }
    }

    private DeclarationException mistake(String what) {
        return new DeclarationException("The pattern \"" + source + "\" " + what);
    }

    /** Tells whether the JDK chose the pattern. Its versions differ in where they put a comma. */
    boolean isOfLocale() {
        return ofLocale;
    }

    List<Token> tokens() {
        return tokens;
    }

    boolean has(String letters) {
        return has(tokens, letters);
    }

    private static boolean has(List<Token> tokens, String letters) {
        return tokens.stream().anyMatch(token -> token.isOneOf(letters));
    }

    /** Tells whether the locale matters, as it does for names and for the start of the week. */
    public boolean isLocalized() {
        return has(isIsoWeek() ? "GaBzv" : "GEecYwaBzv")
                || tokens.stream().anyMatch(token -> token.isOneOf("MLQq") && !token.isNumber());
    }

    /** Tells whether the pattern names a week and no day, which then stands for its Monday. */
    private static boolean isWeek(List<Token> tokens) {
        return has(tokens, "Y") && has(tokens, "w") && !has(tokens, "MLdDEec");
    }

    /** Tells whether it names a week as ISO 8601 and HTML do, in {@code 2024-W10}, which means the same in every locale. */
    boolean isIsoWeek() {
        return isWeek(tokens) && source.matches(".*Y-?'-?W'w.*");
    }

    public boolean isAllDigits() {
        return tokens.stream().allMatch(token -> token.isNumber() || token.isOneOf("[]"));
    }

    public boolean hasComma() {
        return tokens.stream().anyMatch(token -> token.text().contains(","));
    }

    /** Tells whether the pattern ends as in {@code HH:mm:ss'Z'}, which says UTC to every reader but a parser. */
    public boolean saysUtc() {
        return !tokens.isEmpty()
                && UTC_NAMES.contains(tokens.get(tokens.size() - 1).text().strip())
                && has("HkhK")
                && !coverage().possible().contains(DateTimePart.ZONE);
    }

    public Coverage coverage() {
        List<Token> required = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            depth += token.symbol() == '[' ? 1 : token.symbol() == ']' ? -1 : 0;
            if (depth == 0) {
                required.add(token);
            }
        }
        return new Coverage(parts(required), parts(tokens));
    }

    private static Set<DateTimePart> parts(List<Token> tokens) {
        Set<DateTimePart> parts = EnumSet.noneOf(DateTimePart.class);
        Map.of(
                        DateTimePart.YEAR,
                        "yuY",
                        DateTimePart.MONTH,
                        "ML",
                        DateTimePart.DAY,
                        "d",
                        DateTimePart.WEEKDAY,
                        "Eec",
                        DateTimePart.TIME,
                        "HkhK",
                        DateTimePart.ZONE,
                        "VvzOXxZ")
                .forEach((part, letters) -> {
                    if (has(tokens, letters)) {
                        parts.add(part);
                    }
                });
        if (has(tokens, "D") || (has(tokens, "w") && parts.contains(DateTimePart.WEEKDAY)) || isWeek(tokens)) {
            parts.addAll(Set.of(DateTimePart.MONTH, DateTimePart.DAY));
        } else if (has(tokens, "wQq") && !parts.contains(DateTimePart.DAY)) {
            // A week or a quarter says more than a year can hold, and not enough for a day.
            parts.add(DateTimePart.WEEKDAY);
        }
        return parts;
    }

    @Override
    public String toString() {
        return source;
    }
}
