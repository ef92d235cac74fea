package dev.typebridge.internal.engine;

import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.settings.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One chain and all that has been resolved from it. A change of converters replaces the snapshot as a whole. */
final class Snapshot {

    /** Callers choose locales and zones, so the number of them that have converters kept is bounded. */
    static final int MOST_SCOPES = 256;

    private final Chain chain;
    private final Settings settings;
    private final ApplicationMessages messages;
    private final ResolvedMembers resolvedMembers;
    private final Map<Pair, Lookup> shared = new ConcurrentHashMap<>();
    private final Map<Viewpoint, Scope> scopes = new ConcurrentHashMap<>();
    private final Map<Object, Object> derived = new ConcurrentHashMap<>();
    private final Scope home;

    Snapshot(Chain chain, Settings settings, ApplicationMessages messages, ResolvedMembers resolvedMembers) {
        this.chain = chain;
        this.settings = settings;
        this.messages = messages;
        this.resolvedMembers = resolvedMembers;
        this.home = new Scope(this, new Viewpoint(settings.locale(), settings.zone()));
    }

    Snapshot with(Chain replacement) {
        return new Snapshot(replacement, settings, messages, resolvedMembers);
    }

    Scope home() {
        return home;
    }

    Scope scope(Viewpoint viewpoint) {
        Scope scope = viewpoint.equals(home.viewpoint()) ? home : scopes.get(viewpoint);
        if (scope != null) {
            return scope;
        }
        if (scopes.size() >= MOST_SCOPES) {
            scopes.clear();
        }
        return scopes.computeIfAbsent(viewpoint, key -> new Scope(this, key));
    }

    Chain chain() {
        return chain;
    }

    Settings settings() {
        return settings;
    }

    ApplicationMessages messages() {
        return messages;
    }

    ResolvedMembers resolvedMembers() {
        return resolvedMembers;
    }

    /** The outcomes that hold in every locale and zone. */
    Map<Pair, Lookup> shared() {
        return shared;
    }

    Map<Object, Object> derived() {
        return derived;
    }
}
