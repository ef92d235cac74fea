package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.type.Types;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A snapshot as seen in one locale and zone. Reading its caches takes no lock. */
final class Scope {

    private final Snapshot snapshot;
    private final Viewpoint viewpoint;
    private final Map<Pair, Lookup> localized = new ConcurrentHashMap<>();

    /** The commonest look-up, text to a class. An entry that is lost in a race is looked up again. */
    private ClassTable<Resolved> fromText = new ClassTable<>();

    private final Map<TypeRef<?>, Lookup> fromTextToDeclared = new ConcurrentHashMap<>();
    private final Map<Class<?>, TypeRef<?>> classes = new ConcurrentHashMap<>();

    private final View view;

    Scope(Snapshot snapshot, Viewpoint viewpoint) {
        this.snapshot = snapshot;
        this.viewpoint = viewpoint;
        this.view = new View(() -> snapshot, this);
    }

    Lookup lookup(Pair pair) {
        Lookup known = published(pair);
        return known != null ? known : new Resolution(this).run(pair.detached());
    }

    Lookup lookup(Class<?> source, Class<?> target) {
        Lookup outcome = lookup(new Pair(typeOf(source), typeOf(target)));
        if (source == String.class && outcome instanceof Resolved converter && fromText(target) == null) {
            fromText = fromText.with(target, converter);
        }
        return outcome;
    }

    /** Gives the converter from text to a class, if it has been looked up before. */
    @Nullable
    Resolved fromText(Class<?> target) {
        return fromText.get(target);
    }

    Lookup lookup(Class<?> source, TypeRef<?> target) {
        if (source != String.class) {
            return lookup(new Pair(typeOf(source), target));
        }
        Lookup known = fromTextToDeclared.get(target);
        if (known == null) {
            Pair pair = new Pair(Types.STRING, target).detached();
            known = lookup(pair);
            fromTextToDeclared.put(pair.target(), known);
        }
        return known;
    }

    TypeRef<?> typeOf(Class<?> type) {
        TypeRef<?> known = classes.get(type);
        return known != null ? known : classes.computeIfAbsent(type, key -> TypeRef.of(key));
    }

    @Nullable
    Lookup published(Pair pair) {
        Lookup known = snapshot.shared().get(pair);
        return known != null ? known : localized.get(pair);
    }

    void publish(Pair pair, Lookup outcome) {
        (outcome.isLocalized() ? localized : snapshot.shared()).putIfAbsent(pair, outcome);
    }

    /** Gives converters that stay with this snapshot, so that one conversion never mixes two sets. */
    View view() {
        return view;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Viewpoint viewpoint() {
        return viewpoint;
    }

    Chain chain() {
        return snapshot.chain();
    }

    ApplicationMessages messages() {
        return snapshot.messages();
    }
}
