package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.type.Types;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A snapshot as seen in one locale and zone. Reading its caches takes no lock. */
final class ConversionScope {

    private final Snapshot snapshot;
    private final LocaleAndZone viewpoint;
    private final Map<TypePair, ResolutionResult> localized = new ConcurrentHashMap<>();

    /** The commonest look-up, text to a class. An entry that is lost in a race is looked up again. */
    private ClassTable<ResolvedConverter> fromText = new ClassTable<>();

    private final Map<TypeRef<?>, ResolutionResult> fromTextToDeclared = new ConcurrentHashMap<>();
    private final Map<Class<?>, TypeRef<?>> classes = new ConcurrentHashMap<>();

    private final DefaultConverters view;

    ConversionScope(Snapshot snapshot, LocaleAndZone viewpoint) {
        this.snapshot = snapshot;
        this.viewpoint = viewpoint;
        this.view = new DefaultConverters(() -> snapshot, this);
    }

    ResolutionResult lookup(TypePair pair) {
        ResolutionResult known = published(pair);
        return known != null ? known : new Resolution(this).run(pair.detached());
    }

    ResolutionResult lookup(Class<?> source, Class<?> target) {
        ResolutionResult outcome = lookup(new TypePair(typeOf(source), typeOf(target)));
        if (source == String.class && outcome instanceof ResolvedConverter converter && fromText(target) == null) {
            fromText = fromText.with(target, converter);
        }
        return outcome;
    }

    /** Gives the converter from text to a class, if it has been looked up before. */
    @Nullable
    ResolvedConverter fromText(Class<?> target) {
        return fromText.get(target);
    }

    ResolutionResult lookup(Class<?> source, TypeRef<?> target) {
        if (source != String.class) {
            return lookup(new TypePair(typeOf(source), target));
        }
        ResolutionResult known = fromTextToDeclared.get(Objects.requireNonNull(target, "The target type is null"));
        if (known == null) {
            TypePair pair = new TypePair(Types.STRING, target).detached();
            known = lookup(pair);
            fromTextToDeclared.put(pair.target(), known);
        }
        return known;
    }

    TypeRef<?> typeOf(Class<?> type) {
        TypeRef<?> known = classes.get(Objects.requireNonNull(type, "The type is null"));
        return known != null ? known : classes.computeIfAbsent(type, key -> TypeRef.of(key));
    }

    @Nullable
    ResolutionResult published(TypePair pair) {
        ResolutionResult known = snapshot.shared().get(pair);
        return known != null ? known : localized.get(pair);
    }

    void publish(TypePair pair, ResolutionResult outcome) {
        (outcome.isLocalized() ? localized : snapshot.shared()).putIfAbsent(pair, outcome);
    }

    /** Gives converters that stay with this snapshot, so that one conversion never mixes two sets. */
    DefaultConverters view() {
        return view;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    LocaleAndZone viewpoint() {
        return viewpoint;
    }

    FactoryChain chain() {
        return snapshot.chain();
    }

    ApplicationMessages messages() {
        return snapshot.messages();
    }
}
