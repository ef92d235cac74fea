package dev.typebridge.internal.binding.input;

import org.jspecify.annotations.Nullable;

/**
 * Steps through the segments of a path, without cutting it up. A segment is {@code .name} (the first has no dot),
 * {@code [text]}, or {@code ["text"]} in either kind of quotes, where a doubled quote stands for one. For one thread.
 */
public final class PathReader {

    private static final int LONGEST_INDEX = 18;

    private String path = "";
    private int origin;
    private int position;
    private int start;
    private int end;
    private boolean bracketed;
    private @Nullable String quoted;

    /** Starts on a path whose first segment begins at an offset. */
    public PathReader reset(String text, int offset) {
        path = text;
        origin = offset;
        position = offset;
        return this;
    }

    /** Tells whether a text is made of segments, of which there may be none. */
    public static boolean isPath(String text) {
        PathReader reader = new PathReader().reset(text, 0);
        while (reader.hasNext()) {
            if (!reader.next()) {
                return false;
            }
        }
        return true;
    }

    public boolean hasNext() {
        return position < path.length();
    }

    /** Moves to the next segment, or answers false if what follows is none. */
    public boolean next() {
        quoted = null;
        bracketed = path.charAt(position) == '[';
        if (bracketed) {
            return readQuoted() || readBracketed();
        }
        start = nameStart();
        if (start < 0) {
            return false;
        }
        end = endOfName(path, start);
        position = end;
        return end > start;
    }

    /** Moves past a name that may itself hold dots or brackets, if that is what follows. */
    public boolean skip(String name, boolean ignoreCase) {
        int from = hasNext() ? nameStart() : -1;
        boolean follows = from >= 0
                && path.regionMatches(ignoreCase, from, name, 0, name.length())
                && isBoundary(path, from + name.length());
        if (follows) {
            position = from + name.length();
        }
        return follows;
    }

    /** Moves to the end of the path. */
    public void skipRest() {
        position = path.length();
    }

    /** Takes all that is left as one segment, unless it is in brackets after another. */
    public boolean nextIsRest() {
        int from = nameStart();
        if (from < 0 || from == path.length() || (from == origin && isOneBracket())) {
            return false;
        }
        quoted = null;
        bracketed = false;
        start = from;
        end = path.length();
        position = end;
        return true;
    }

    private boolean isOneBracket() {
        return path.charAt(origin) == '[' && path.endsWith("]");
    }

    private int nameStart() {
        if (position == origin) {
            return position;
        }
        return path.charAt(position) == '.' ? position + 1 : -1;
    }

    private static boolean isBoundary(String path, int index) {
        return index == path.length() || path.charAt(index) == '.' || path.charAt(index) == '[';
    }

    private boolean readBracketed() {
        start = position + 1;
        end = path.indexOf(']', start);
        if (end < 0) {
            return false;
        }
        position = end + 1;
        return true;
    }

    private boolean readQuoted() {
        char quote = position + 1 < path.length() ? path.charAt(position + 1) : ']';
        if (quote != '"' && quote != '\'') {
            return false;
        }
        int close = path.indexOf(quote, position + 2);
        while (close >= 0 && close + 1 < path.length() && path.charAt(close + 1) == quote) {
            close = path.indexOf(quote, close + 2);
        }
        if (close < 0 || !path.startsWith("]", close + 1)) {
            return false;
        }
        start = position + 2;
        end = close;
        quoted = path.substring(start, end).replace("" + quote + quote, "" + quote);
        position = close + 2;
        return true;
    }

    public String segment() {
        return quoted != null ? quoted : path.substring(start, end);
    }

    public int segmentStart() {
        return start;
    }

    public int segmentEnd() {
        return end;
    }

    /** Gives the end of the plain name that begins at an index. */
    public static int endOfName(String path, int from) {
        int end = from;
        while (!isBoundary(path, end)) {
            end++;
        }
        return end;
    }

    /** Tells whether the segment is {@code []}. */
    public boolean isAppend() {
        return bracketed && quoted == null && start == end;
    }

    public boolean isBracketed() {
        return bracketed;
    }

    /** Gives the segment as an index, or -1 if it is none. */
    public long index() {
        return quoted != null ? -1 : index(path, start, end);
    }

    /** Reads a text as an index, or gives -1 if it is none. */
    public static long index(String text) {
        return index(text, 0, text.length());
    }

    /** Does the same for a part of a text. */
    public static long index(String text, int from, int to) {
        if (from == to || to - from > LONGEST_INDEX) {
            return -1;
        }
        long index = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            index = index * 10 + digit;
        }
        return index;
    }

    public String path() {
        return path;
    }

    /** Gives the length of the path up to the end of the segment. */
    public int position() {
        return position;
    }
}
