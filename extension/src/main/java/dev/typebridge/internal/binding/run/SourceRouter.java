package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.settings.Weights;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Routes the sources of a request, each to the members that may be read from it. */
final class SourceRouter {

    private final Sources sources;
    private final KeyRouter router;
    private final Map<Source, Map<String, ? extends List<?>>> fetched = new EnumMap<>(Source.class);

    SourceRouter(Sources sources, KeyRouter router) {
        this.sources = sources;
        this.router = router;
    }

    /** Routes the names that are paths in the target. The URI's path comes first, since it wins. */
    void routePaths(BindingNode root, Plan plan, KeyFilter reading) {
        for (Source source : Source.values()) {
            if (reading.defaults().contains(source)
                    || (!source.hasFixedNames() && plan.sources().contains(source))) {
                if (!router.admit(fetch(source).size())) {
                    return;
                }
                route(root, reading.prefix(), source);
            }
        }
    }

    /** Gives each member with a fixed name its value, in the objects that exist and in those that it would make. */
    void routeFixedNames(BindingNode slot) {
        if (!(slot.shape instanceof ObjectShape object)) {
            slot.liveEntries().values().forEach(this::routeFixedNames);
            return;
        }
        boolean exists = slot.live || slot.parent == null;
        if (slot.count > 0) {
            return;
        }
        for (Member member : object.members()) {
            Source source = member.source();
            if (source != null && member.hasFixedName()) {
                slot.budget.spend(Weights.ofMembers(fetch(source).size()));
                route(slot.child(member).named(member.name(), source), member.name(), source);
            } else if (exists && mayHoldFixedNames(slot, member)) {
                BindingNode child = slot.child(member);
                routeFixedNames(child.named(PathWriter.join(slot.name(), member.name()), slot.source));
            }
        }
    }

    /** An object may come to exist by its fixed names, but the elements of a container must have been sent. */
    private static boolean mayHoldFixedNames(BindingNode owner, Member member) {
        return member.shape() instanceof ObjectShape
                || (!(member.shape() instanceof ValueShape) && owner.liveChild(member) != null);
    }

    private void route(BindingNode slot, String prefix, Source source) {
        router.acceptAll(slot, prefix, fetch(source), source);
    }

    private Map<String, ? extends List<?>> fetch(Source source) {
        return fetched.computeIfAbsent(source, sources::get);
    }
}
