package dev.typebridge.it.apps.compared;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The application's own types in the generated comparison, and how its resources print what they were given. */
public final class Values {

    private Values() {}

    public enum Size {
        SMALL,
        MEDIUM,
        LARGE
    }

    /** Gives null for a text that it does not know. */
    public static final class Code {
        private final String text;

        private Code(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return "Code " + text;
        }

        public static Code fromString(String text) {
            return text.startsWith("k") ? new Code(text) : null;
        }
    }

    /** Takes any text through its constructor. */
    public static final class Word {
        private final String text;

        public Word(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return "Word " + text;
        }
    }

    /** Throws for a text that it does not know. */
    public static final class Ticket {
        private final String text;

        private Ticket(String text) {
            this.text = text;
        }

        public static Ticket valueOf(String text) {
            if (!text.startsWith("k")) {
                throw new IllegalArgumentException("No ticket");
            }
            return new Ticket(text);
        }

        @Override
        public String toString() {
            return "Ticket " + text;
        }
    }

    /** Separates the values with a bar. An unsorted set is printed sorted, since it promises no order. */
    public static String show(Object... values) {
        return Stream.of(values).map(Values::text).collect(Collectors.joining(" | "));
    }

    private static String text(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(content -> "Optional " + text(content)).orElse("empty");
        } else if (value instanceof Collection<?> all) {
            Stream<String> texts = all.stream().map(Values::text);
            return (all instanceof Set<?> && !(all instanceof SortedSet<?>) ? texts.sorted() : texts)
                    .toList()
                    .toString();
        } else if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> text(Array.get(value, index)))
                    .toList()
                    .toString();
        }
        return value instanceof String ? "<" + value + ">" : String.valueOf(value);
    }
}
