package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Folding;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a name in a pattern: what the locale prints there, its other forms of that name, and English where that means
 * nothing else. Any start of a month's name will do too, since JDKs and people shorten September differently.
 */
final class Names {

    private static final int SHORTEST_PREFIX = 3;
    private static final int MORNING = (1 << 12) - 1;
    private static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);

    /** Each folded name, with a bit for each value that it stands for. */
    private final Map<String, Integer> names = new HashMap<>();

    private final PatternField slot;
    private final List<LocalDateTime> samples;
    private final TemporalField field;

    private Names(PatternField slot, TemporalField field, int count, IntFunction<LocalDateTime> sample) {
        this.slot = slot;
        this.field = field;
        this.samples = IntStream.range(0, count).mapToObj(sample).toList();
    }

    /** @param dotFollows whether the pattern goes on with a dot, which an abbreviation must then leave to it */
    static Element element(Token token, Locale locale, boolean dotFollows) {
        Names names = switch (token.symbol()) {
            case 'M', 'L' ->
                new Names(PatternField.MONTHS, ChronoField.MONTH_OF_YEAR, 12, MONDAY::plusMonths)
                        .collect(token, locale, "MMM", "MMMM", "LLL", "LLLL");
            case 'E', 'e', 'c' ->
                new Names(PatternField.WEEKDAYS, ChronoField.DAY_OF_WEEK, 7, MONDAY::plusDays)
                        .collect(token, locale, "EEE", "EEEE", "ccc", "cccc");
            case 'Q', 'q' ->
                new Names(PatternField.QUARTERS, IsoFields.QUARTER_OF_YEAR, 4, i -> MONDAY.plusMonths(3L * i))
                        .collect(token, locale, "QQQ", "QQQQ");
            case 'G' ->
                new Names(PatternField.ERAS, ChronoField.ERA, 2, MONDAY::withYear).collect(token, locale, "G", "GGGG");
            default ->
                new Names(PatternField.HOURS, ChronoField.HOUR_OF_DAY, 48, i -> MONDAY.plusMinutes(30L * i))
                        .collect(token, locale, "a", "B");
        };
        return names.toElement(dotFollows);
    }

    private Names collect(Token token, Locale locale, String... forms) {
        names.putAll(printed(locale, token.source()));
        Map<String, Integer> own = printed(locale, forms);
        own.forEach(names::putIfAbsent);
        Map<String, Integer> guesses = printed(Locale.ENGLISH, forms);
        if (slot == PatternField.HOURS) {
            Stream.of("a.m", "a. m").forEach(name -> guesses.put(name, MORNING));
            Stream.of("p.m", "p. m").forEach(name -> guesses.put(name, MORNING << 12));
        } else {
            Stream.of(own, Map.copyOf(guesses)).forEach(whole -> addPrefixes(whole, guesses));
            guesses.values().removeIf(bits -> Integer.bitCount(bits) > 1);
        }
        guesses.forEach(names::putIfAbsent);
        return this;
    }

    private Map<String, Integer> printed(Locale locale, String... forms) {
        Map<String, Integer> printed = new HashMap<>();
        for (String form : forms) {
            DateTimeFormatter formatter = DateTimeFormatter.ofPattern(form, locale);
            for (LocalDateTime sample : samples) {
                String name = Folding.fold(formatter.format(sample)).strip();
                // Where a locale lacks a form, the JDK prints the number.
                if (forms.length == 1 || !name.matches("\\d+")) {
                    printed.merge(name.replaceFirst("\\.$", ""), 1 << sample.get(field), (a, b) -> a | b);
                }
            }
        }
        return printed;
    }

    private static void addPrefixes(Map<String, Integer> whole, Map<String, Integer> prefixes) {
        whole.forEach((name, bits) -> {
            if (name.codePoints().allMatch(Character::isLetter)) {
                for (int length = SHORTEST_PREFIX; length <= name.length(); length++) {
                    prefixes.merge(name.substring(0, length), bits, (a, b) -> a | b);
                }
            }
        });
    }

    private Element toElement(boolean dotFollows) {
        String[] longestFirst = names.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toArray(String[]::new);
        int[] bits = Stream.of(longestFirst).mapToInt(names::get).toArray();
        PatternField target = slot;
        return reading -> {
            Cursor cursor = reading.cursor;
            if (target == PatternField.HOURS) {
                cursor.take(" ");
            }
            for (int i = 0; i < longestFirst.length; i++) {
                if (cursor.take(longestFirst[i])) {
                    reading.set(target, bits[i]);
                    if (!dotFollows || cursor.sees("..")) {
                        cursor.take(".");
                    }
                    return true;
                }
            }
            return false;
        };
    }
}
