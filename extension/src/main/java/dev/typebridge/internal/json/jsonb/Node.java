package dev.typebridge.internal.json.jsonb;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in a document. JSON-P's own tree would lose the sign of a zero, and all but the last member of one name. */
public sealed interface Node {

    /** A string. */
    record Text(String text) implements Node {}

    /** A number, a boolean or null, as it was written. */
    record Literal(String text) implements Node {
        static final Node NULL = new Literal("null");
    }

    record Items(List<Node> items) implements Node {}

    record Member(String name, Node value) {}

    record Members(List<Member> members) implements Node {

        @Nullable
        Node get(String name) {
            return members.stream()
                    .filter(member -> member.name().equals(name))
                    .map(Member::value)
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Gives the text of a single value, and null for a list or an object. */
    default @Nullable String text() {
        return null;
    }

    default boolean isNumber() {
        return this instanceof Literal literal && literal.text().charAt(0) <= '9';
    }
}
