package dev.typebridge.internal.config;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks into MicroProfile's {@code ${name}} and {@code ${name:default}}. Expanding them is the implementation's work. */
final class Expressions {

    private Expressions() {}

    static boolean occurIn(@Nullable String written) {
        return written != null && written.contains("${");
    }

    /** Tells whether a text needs a key that has no value. A name that is more than a plain key counts as having one. */
    static boolean lackKey(String written, Predicate<String> hasValue) {
        int start = written.indexOf("${");
        while (start >= 0) {
            int end = endOf(written, start);
            boolean escaped = start > 0 && "\\$".indexOf(written.charAt(start - 1)) >= 0;
            if (end < 0) {
                return false;
            }
            String[] parts = written.substring(start + 2, end).split(":", 2);
            boolean plain = !occurIn(parts[0]) && !parts[0].contains("=");
            if (!escaped && plain && !hasValue.test(parts[0]) && (parts.length == 1 || lackKey(parts[1], hasValue))) {
                return true;
            }
            start = written.indexOf("${", end);
        }
        return false;
    }

    private static int endOf(String written, int start) {
        int depth = 0;
        for (int at = start; at < written.length(); at++) {
            if (written.startsWith("${", at)) {
                depth++;
            } else if (written.charAt(at) == '}' && --depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
