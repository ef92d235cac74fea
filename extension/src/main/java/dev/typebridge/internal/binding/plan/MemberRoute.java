package dev.typebridge.internal.binding.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way from an object to a member that takes one text, for the names that hold no index or key.
 *
 * @param through the object in between, or null for a member of the object itself
 */
public record MemberRoute(@Nullable Member through, Member leaf) {

    /** Gives the routes of an object by their names. An object within it that is still being planned has none. */
    static Map<String, MemberRoute> of(ObjectShape object) {
        Map<String, MemberRoute> routes = new HashMap<>();
        for (Member member : object.hasOddNames() ? List.<Member>of() : object.members()) {
            if (member.takesOneText()) {
                routes.put(member.name(), new MemberRoute(null, member));
            } else if (member.source() == null && member.shape() instanceof ObjectShape inner && !inner.hasOddNames()) {
                inner.members().stream()
                        .filter(Member::takesOneText)
                        .forEach(leaf -> routes.put(member.name() + "." + leaf.name(), new MemberRoute(member, leaf)));
            }
        }
        return routes;
    }
}
