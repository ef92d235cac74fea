package dev.typebridge.internal.binding.input;

import java.util.List;

/**
 * A value in a JSON text.
 *
 * @param text that of a string, a number or a boolean
 * @param name what the object around it calls it
 * @param children of an object or an array; a name that is written twice is here twice
 */
public record JsonNode(Kind kind, String text, String name, List<JsonNode> children) {

    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    public boolean isScalar() {
        return kind != Kind.OBJECT && kind != Kind.ARRAY;
    }
}
