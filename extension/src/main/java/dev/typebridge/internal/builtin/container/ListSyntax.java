package dev.typebridge.internal.builtin.container;

import dev.typebridge.TypeRef;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FastParser;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How items are written in one text: between delimiters, and in double quotes where they hold something that would be
 * misread. A quote inside quotes is doubled; any other quote is an ordinary character.
 *
 * @param quotedOnly whether the delimiter ordinarily occurs within an item, and so separates only quoted items
 * @param ofNumbers whether the items are plain numbers between commas, which a number with grouping would pass for
 */
record ListSyntax(String delimiter, boolean quotedOnly, boolean ofNumbers, int mostItems) {

    private static final char QUOTE = '"';

    /** As in 1,000 or 1,00,000. Nobody pads an item with zeros where the one before it has none. */
    private static final Pattern GROUPED = Pattern.compile("(?<![\\w.])[1-9]\\d{0,2}(?:,\\d\\d){0,3},0\\d\\d(?!\\d)");

    private static final Pattern PADDED = Pattern.compile("\\s*+0\\d");

    static ListSyntax of(TypeRef<?> sequence, Commas element, Limits limits) {
        Optional<String> declared = Delimiters.of(sequence);
        return new ListSyntax(
                declared.orElse(","),
                declared.isEmpty() && element == Commas.BELONG,
                declared.isEmpty() && element == Commas.SEPARATE && isUnpaddedNumber(ElementTypes.of(sequence)),
                limits.items());
    }

    private static boolean isUnpaddedNumber(TypeRef<?> element) {
        TypeRef<?> type = Optionals.isOptional(element) ? Optionals.content(element) : element;
        return Number.class.isAssignableFrom(Types.boxed(type))
                && type.annotation(NumberFormat.class)
                        .filter(format -> format.pattern().contains("000"))
                        .isEmpty();
    }

    private boolean looksGrouped(String text) {
        if (!ofNumbers) {
            return false;
        }
        String plain = Typography.plain(text);
        return plain.contains(",0")
                && !PADDED.matcher(plain).lookingAt()
                && GROUPED.matcher(plain).find();
    }

    /** Gives the items, without their quotes, the white space around them, and the blank ones that had no quotes. */
    List<String> split(String text) {
        int start = skipSpace(text, 0);
        if (quotedOnly && !isQuote(text, start)) {
            Budget.charge(1);
            return Whitespace.isBlank(text) ? List.of() : List.of(Whitespace.strip(text));
        }
        if (looksGrouped(text)) {
            throw ContainerReason.GROUPED_NUMBER.refuse();
        }
        List<String> items = new ArrayList<>();
        Budget budget = Budget.current();
        while (start < text.length()) {
            int end = isQuote(text, start) ? readQuoted(text, start, items) : readPlain(text, start, items);
            budget.spend(1 + Weights.ofCopy(end - start));
            if (items.size() > mostItems) {
                throw GeneralReason.TOO_MANY_ITEMS.refuse(mostItems);
            }
            start = skipSpace(text, end + delimiter.length());
        }
        return items;
    }

    /** The fast path: reads each item where it stands. Gives null unless all are usual and within the limit. */
    @Nullable
    List<@Nullable Object> readUsual(String text, FastParser item) {
        if (quotedOnly || delimiter.length() != 1) {
            return null;
        }
        char separator = delimiter.charAt(0);
        List<@Nullable Object> items = new ArrayList<>();
        for (int start = 0; items.size() < mostItems; ) {
            int end = start;
            while (end < text.length() && text.charAt(end) != separator) {
                end++;
            }
            boolean mayBeGroup =
                    ofNumbers && end - start >= 3 && text.charAt(start) == '0' && text.charAt(start + 1) != '.';
            Object value = mayBeGroup ? null : item.readUsual(text, start, end);
            if (value == null) {
                return null;
            }
            items.add(value);
            if (end == text.length()) {
                Budget.charge(items.size());
                return items;
            }
            start = end + 1;
        }
        return null;
    }

    private int readPlain(String text, int start, List<String> items) {
        int found = delimiter.length() == 1 ? text.indexOf(delimiter.charAt(0), start) : text.indexOf(delimiter, start);
        int end = found < 0 ? text.length() : found;
        String item = Whitespace.strip(text.substring(start, end));
        if (!item.isEmpty()) {
            if (quotedOnly) {
                throw ContainerReason.PARTLY_QUOTED.refuse();
            }
            items.add(item);
        }
        return end;
    }

    private int readQuoted(String text, int start, List<String> items) {
        int close = text.indexOf(QUOTE, start + 1);
        while (close >= 0 && isQuote(text, close + 1)) {
            close = text.indexOf(QUOTE, close + 2);
        }
        if (close < 0) {
            throw ContainerReason.UNCLOSED_QUOTE.refuse();
        }
        String quoted = text.substring(start + 1, close);
        int end = skipSpace(text, close + 1);
        if (end == text.length() || text.startsWith(delimiter, end)) {
            items.add(quoted.replace("\"\"", "\""));
            return end;
        }
        if (quoted.contains(delimiter)) {
            throw ContainerReason.TEXT_AFTER_QUOTE.refuse();
        }
        // The quotes protect nothing and are part of the item, as in: "Buzz" Aldrin
        return readPlain(text, start, items);
    }

    private static boolean isQuote(String text, int index) {
        return index < text.length() && text.charAt(index) == QUOTE;
    }

    /** Stops at a delimiter, which may itself be white space. */
    private int skipSpace(String text, int from) {
        int index = from;
        while (index < text.length() && Whitespace.is(text.charAt(index)) && !text.startsWith(delimiter, index)) {
            index++;
        }
        return index;
    }

    /** Writes the text that {@link #split} reads as these items. */
    String join(List<String> items) {
        String text = items.stream()
                .map(item -> needsQuotes(item, items.size()) ? QUOTE + item.replace("\"", "\"\"") + QUOTE : item)
                .collect(Collectors.joining(delimiter));
        return looksGrouped(text) ? String.join(", ", items) : text;
    }

    private boolean needsQuotes(String item, int count) {
        if (item.isEmpty() || isQuote(item, 0) || Whitespace.strip(item).length() < item.length()) {
            return true;
        }
        // A longer delimiter may begin within the item and end after it.
        return quotedOnly ? count > 1 : (item + delimiter).indexOf(delimiter) < item.length();
    }
}
