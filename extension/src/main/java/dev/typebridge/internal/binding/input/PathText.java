package dev.typebridge.internal.binding.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the paths that {@link PathReader} reads. */
public final class PathText {

    private static final Pattern INDEX = Pattern.compile("\\[\\d*+]");

    private PathText() {}

    /** Appends a name, or a further path. */
    public static String join(String path, String rest) {
        if (path.isEmpty()) {
            return rest;
        }
        return rest.isEmpty() || rest.startsWith("[") ? path + rest : path + "." + rest;
    }

    public static String index(String path, long index) {
        return path + "[" + index + "]";
    }

    /** Appends any text as a map's key. */
    public static String key(String path, String key) {
        boolean plain = !key.isEmpty() && key.indexOf(']') < 0 && !key.startsWith("\"") && !key.startsWith("'");
        return path + "[" + (plain ? key : '"' + key.replace("\"", "\"\"") + '"') + "]";
    }

    /** Gives the names under which an application may have a message for a path, the most specific first. */
    public static List<String> messageNames(String path) {
        String general = INDEX.matcher(path).replaceAll("");
        int bracket = general.endsWith("]") ? general.lastIndexOf('[') : -1;
        String inBrackets = bracket < 0 ? "" : general.substring(bracket + 1, general.length() - 1);
        String owner = bracket < 0 ? general : general.substring(0, bracket);
        return Stream.of(path, general, owner, owner.substring(owner.lastIndexOf('.') + 1), inBrackets)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
