package dev.typebridge.internal.message;

import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Quotes input for a developer's message: short, and unable to break or forge a log line. */
public final class Excerpt {

    private static final int LENGTH = 64;

    private Excerpt() {}

    public static String of(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return '"' + escape(text) + '"';
        }
        // Other objects are not printed: their toString may be huge, cyclic or secret.
        boolean plain = value == null
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Enum<?>
                || value instanceof TemporalAccessor;
        return plain ? escape(String.valueOf(value)) : "a value";
    }

    public static String escape(CharSequence text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LENGTH); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (isInvisible(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return text.length() > LENGTH ? out + "..." : out.toString();
    }

    /** Tells whether a character would do something in a log or a terminal other than show itself. */
    public static boolean isInvisible(char c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> true;
            default -> false;
        };
    }
}
