package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.type.Causes;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A copy of an exception for the log. Its messages may quote a client's text, which must not begin a line there. */
public final class LoggedFailure extends Throwable {

    private static final long serialVersionUID = 1L;
    private static final int MOST_CAUSES = 16;

    private LoggedFailure(Throwable original, int depth) {
        super(escape(original.toString()), causeOf(original, depth), false, true);
        setStackTrace(original.getStackTrace());
    }

    /** Gives the exception itself if it is safe, since tools group log entries by its class. */
    public static Throwable of(Throwable exception) {
        boolean safe = Causes.of(exception)
                .limit(MOST_CAUSES)
                .allMatch(each -> each.getSuppressed().length == 0
                        && escape(each.toString()).equals(each.toString()));
        return safe ? exception : new LoggedFailure(exception, 1);
    }

    private static @Nullable Throwable causeOf(Throwable original, int depth) {
        Throwable cause = original.getCause();
        return cause == null || depth >= MOST_CAUSES ? null : new LoggedFailure(cause, depth + 1);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            escaped.append(Excerpt.isInvisible(c) ? "\\u" + HexFormat.of().toHexDigits(c) : c);
        }
        return escaped.toString();
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // The message begins with the original's class.
    public String toString() {
        return String.valueOf(getMessage());
    }
}
