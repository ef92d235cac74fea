package dev.typebridge.internal.builtin.time.scan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in {@linkplain Folding folded} text. What does not match leaves it where it was. */
public final class Cursor {

    private final String text;
    private int position;

    public Cursor(String text, int position) {
        this.text = text;
        this.position = position;
    }

    public int position() {
        return position;
    }

    public void moveTo(int position) {
        this.position = position;
    }

    public boolean atEnd() {
        return position == text.length();
    }

    public String rest() {
        return text.substring(position);
    }

    public boolean sees(String expected) {
        return text.startsWith(expected, position);
    }

    public boolean take(String expected) {
        boolean found = sees(expected);
        position += found ? expected.length() : 0;
        return found;
    }

    /** The pattern may look behind the position. */
    public @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length()).useTransparentBounds(true);
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    public int digitsAhead() {
        int end = position;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - position;
    }

    /** Takes at most nine of the {@linkplain #digitsAhead digits ahead}. */
    public int takeNumber(int digits) {
        position += digits;
        return Integer.parseInt(text, position - digits, position, 10);
    }
}
