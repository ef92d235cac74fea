package dev.typebridge.internal.message;

/** Writes paths such as {@code lines[0].sku}, for errors, flattened objects, clients and OpenAPI. */
public final class PathWriter {

    private PathWriter() {}

    /** Appends a further path, which may be empty or start with a bracket. */
    public static String join(String path, String rest) {
        return !path.isEmpty() && (rest.isEmpty() || rest.startsWith("[")) ? path + rest : member(path, rest);
    }

    public static String member(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public static String index(String path, long index) {
        return path + "[" + index + "]";
    }

    /** Appends an index or a key as it is, for a path that is only shown. */
    public static String position(String path, Object position) {
        return path + "[" + position + "]";
    }

    /** Appends a map's key, in quotes where binding could not read it back without them. */
    public static String key(String path, String key) {
        boolean plain = !key.isEmpty() && key.indexOf(']') < 0 && !key.startsWith("\"") && !key.startsWith("'");
        return position(path, plain ? key : '"' + key.replace("\"", "\"\"") + '"');
    }
}
