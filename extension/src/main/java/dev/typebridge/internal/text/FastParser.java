package dev.typebridge.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * The fast path of a built-in parser, which may be asked before any other check. It gives what the whole converter would
 * give, or null: for all that is unusual or wrong, blank, in quotes, or has white space around it. It has no effects.
 */
public interface FastParser {

    /** No usual text is longer, so a limit of this length or more needs no check. */
    int LONGEST = 255;

    @Nullable
    Object readUsual(String text);

    /** Does the same for an item of a list, which need not be cut out first. */
    default @Nullable Object readUsual(String text, int from, int to) {
        return readUsual(text.substring(from, to));
    }
}
