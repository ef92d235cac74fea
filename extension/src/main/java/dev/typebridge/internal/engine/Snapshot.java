package dev.typebridge.internal.engine;

import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.settings.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One chain and all that has been resolved from it. A change of converters replaces the snapshot as a whole. */
final class Snapshot {

    /** Callers choose locales and zones, so the number of them that have converters kept is bounded. */
    static final int MOST_SCOPES = 256;

    private final FactoryChain chain;
    private final Settings settings;
    private final ApplicationMessages messages;
    private final ResolvedMembers resolvedMembers;
    private final Map<TypePair, ResolutionResult> shared = new ConcurrentHashMap<>();
    private final Map<LocaleAndZone, ConversionScope> scopes = new ConcurrentHashMap<>();
    private final Map<Object, Object> derived = new ConcurrentHashMap<>();
    private final ConversionScope home;

    Snapshot(FactoryChain chain, Settings settings, ApplicationMessages messages, ResolvedMembers resolvedMembers) {
        this.chain = chain;
        this.settings = settings;
        this.messages = messages;
        this.resolvedMembers = resolvedMembers;
        this.home = new ConversionScope(this, new LocaleAndZone(settings.locale(), settings.zone()));
    }

    Snapshot with(FactoryChain replacement) {
        return new Snapshot(replacement, settings, messages, resolvedMembers);
    }

    ConversionScope home() {
        return home;
    }

    ConversionScope scope(LocaleAndZone viewpoint) {
        ConversionScope scope = viewpoint.equals(home.viewpoint()) ? home : scopes.get(viewpoint);
        if (scope != null) {
            return scope;
        }
        if (scopes.size() >= MOST_SCOPES) {
            scopes.clear();
        }
        return scopes.computeIfAbsent(viewpoint, key -> new ConversionScope(this, key));
    }

    FactoryChain chain() {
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
    Map<TypePair, ResolutionResult> shared() {
        return shared;
    }

    Map<Object, Object> derived() {
        return derived;
    }
}
