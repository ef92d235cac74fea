package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.json.BodyReason;
import jakarta.json.stream.JsonParser;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads and writes documents. */
final class Nodes {

    /** Parsson has a like limit, but Johnzon has none, and each walk over a document is recursive. */
    private static final int DEEPEST = 500;

    private static final String INDENT = "    ";

    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;

    private Nodes(boolean pretty) {
        this.pretty = pretty;
    }

    static Node read(JsonParser parser) {
        Node document = read(parser, parser.next(), 0);
        if (parser.hasNext()) {
            throw BodyReason.MALFORMED.refuse();
        }
        return document;
    }

    private static Node read(JsonParser parser, JsonParser.Event event, int depth) {
        if (depth > DEEPEST) {
            throw BodyReason.TOO_DEEP.refuse(DEEPEST);
        }
        return switch (event) {
            case START_ARRAY -> items(parser, depth + 1);
            case START_OBJECT -> members(parser, depth + 1);
            case VALUE_STRING -> new Node.Text(parser.getString());
            case VALUE_NUMBER -> new Node.Literal(parser.getString());
            case VALUE_TRUE -> new Node.Literal("true");
            case VALUE_FALSE -> new Node.Literal("false");
            case VALUE_NULL -> Node.Literal.NULL;
            default -> throw BodyReason.MALFORMED.refuse();
        };
    }

    private static Node items(JsonParser parser, int depth) {
        List<Node> items = new ArrayList<>();
        for (JsonParser.Event event = parser.next(); event != JsonParser.Event.END_ARRAY; event = parser.next()) {
            items.add(read(parser, event, depth));
        }
        return new Node.Items(items);
    }

    private static Node members(JsonParser parser, int depth) {
        List<Node.Member> members = new ArrayList<>();
        for (JsonParser.Event event = parser.next(); event != JsonParser.Event.END_OBJECT; event = parser.next()) {
            if (event != JsonParser.Event.KEY_NAME) {
                throw BodyReason.MALFORMED.refuse();
            }
            members.add(new Node.Member(parser.getString(), read(parser, parser.next(), depth)));
        }
        return new Node.Members(members);
    }

    static String write(Node document, boolean pretty) {
        Nodes writer = new Nodes(pretty);
        writer.write(document, 0);
        return writer.out.toString();
    }

    private void write(Node node, int depth) {
        if (node instanceof Node.Items list) {
            out.append('[');
            for (int i = 0; i < list.items().size(); i++) {
                separate(i > 0, depth + 1);
                write(list.items().get(i), depth + 1);
            }
            separate(false, depth);
            out.append(']');
        } else if (node instanceof Node.Members object) {
            out.append('{');
            for (int i = 0; i < object.members().size(); i++) {
                separate(i > 0, depth + 1);
                quote(object.members().get(i).name());
                out.append(pretty ? ": " : ":");
                write(object.members().get(i).value(), depth + 1);
            }
            separate(false, depth);
            out.append('}');
        } else if (node instanceof Node.Text string) {
            quote(string.text());
        } else {
            out.append(node.text());
        }
    }

    private void separate(boolean comma, int depth) {
        if (comma) {
            out.append(',');
        }
        if (pretty) {
            out.append('\n').append(INDENT.repeat(depth));
        }
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = c > '"' && c != '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(named));
            } else if (c < ' ') {
                out.append("\\u00").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
