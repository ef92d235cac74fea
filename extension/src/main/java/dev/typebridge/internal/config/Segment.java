package dev.typebridge.internal.config;

/**
 * What follows a prefix in a written key: {@code .a}, {@code ."a.b"} or {@code [a.b]}.
 *
 * @param name without its quotes or brackets
 * @param key the key up to its end
 */
record Segment(String name, String key, boolean bracketed) {

    /**
     * Reads the next segment of a key that is below the prefix.
     *
     * @param stops the characters that end one without brackets
     */
    static Segment after(String prefix, String key, String stops) {
        boolean bracketed = key.charAt(prefix.length()) == '[';
        String ends = bracketed ? "]" : stops;
        StringBuilder name = new StringBuilder();
        int start = prefix.length() + 1;
        int at = start;
        while (at < key.length() && ends.indexOf(key.charAt(at)) < 0) {
            boolean opens = key.charAt(at) == '"' && (at == start || key.charAt(at - 1) == '.');
            int close = opens ? key.indexOf('"', at + 1) : -1;
            name.append(close < 0 ? key.substring(at, at + 1) : key.substring(at + 1, close));
            at = Math.max(at, close) + 1;
        }
        return new Segment(
                name.toString(), key.substring(0, bracketed ? Math.min(at + 1, key.length()) : at), bracketed);
    }
}
