package dev.typebridge.internal.binding.input;

import dev.typebridge.internal.binding.input.JsonNode.Kind;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses JSON (RFC 8259) within a binding's limits. A JSON library cannot be counted on where the binder runs. */
public final class JsonTextParser {

    private static final Pattern NUMBER = Pattern.compile("-?+(0|[1-9]\\d*+)(\\.\\d++)?+([eE][+-]?+\\d++)?+");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String text;
    private final Limits limits;
    private final Budget budget;
    private int at;

    private JsonTextParser(String text, Limits limits, Budget budget) {
        this.text = text;
        this.limits = limits;
        this.budget = budget;
        this.at = text.startsWith("\uFEFF") ? 1 : 0;
    }

    /**
     * Reads a whole text.
     *
     * @throws Refusal if it is malformed or beyond the limits
     */
    public static JsonNode parse(String text, Limits limits, Budget budget) {
        JsonTextParser parser = new JsonTextParser(text, limits, budget);
        JsonNode value = parser.value("", 0);
        parser.skipSpace();
        require(parser.at == text.length());
        return value;
    }

    /** Tells whether the first character that is no space is this one. */
    public static boolean begins(String text, char bracket) {
        int first = 0;
        while (first < text.length() && text.charAt(first) <= ' ') {
            first++;
        }
        return first < text.length() && text.charAt(first) == bracket;
    }

    private JsonNode value(String name, int depth) {
        budget.spend(1);
        if (take("{")) {
            return new JsonNode(Kind.OBJECT, "", name, children("}", depth + 1));
        }
        if (take("[")) {
            return new JsonNode(Kind.ARRAY, "", name, children("]", depth + 1));
        }
        if (take("\"")) {
            return new JsonNode(Kind.STRING, string(), name, List.of());
        }
        int start = at;
        Kind kind = take("null") ? Kind.NULL : take("true") || take("false") ? Kind.BOOLEAN : Kind.NUMBER;
        if (kind == Kind.NUMBER) {
            Matcher number = NUMBER.matcher(text).region(at, text.length());
            require(number.lookingAt());
            at = number.end();
        }
        return new JsonNode(kind, text.substring(start, at), name, List.of());
    }

    private List<JsonNode> children(String end, int depth) {
        if (depth > limits.depth()) {
            throw GeneralReason.TOO_DEEP.refuse(limits.depth());
        }
        List<JsonNode> children = new ArrayList<>();
        while (!take(end)) {
            require(children.isEmpty() || take(","));
            if (children.size() == limits.items()) {
                throw GeneralReason.TOO_MANY_ITEMS.refuse(limits.items());
            }
            String name = "";
            if (end.equals("}")) {
                require(take("\""));
                name = string();
                require(take(":"));
            }
            children.add(value(name, depth));
        }
        return children;
    }

    private String string() {
        StringBuilder read = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            require(c >= ' ');
            read.append(c == '\\' ? escaped() : c);
        }
        return read.toString();
    }

    private char escaped() {
        char letter = next();
        if (letter != 'u') {
            require(ESCAPES.indexOf(letter) >= 0);
            return ESCAPED.charAt(ESCAPES.indexOf(letter));
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            char digit = next();
            require(HexFormat.isHexDigit(digit));
            code = code << 4 | HexFormat.fromHexDigit(digit);
        }
        return (char) code;
    }

    private char next() {
        require(at < text.length());
        return text.charAt(at++);
    }

    private boolean take(String token) {
        skipSpace();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw BindingReason.MALFORMED_JSON.refuse();
        }
    }
}
