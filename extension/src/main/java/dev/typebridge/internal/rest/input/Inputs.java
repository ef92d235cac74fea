package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.Pair;
import dev.typebridge.internal.engine.Resolved;
import dev.typebridge.internal.engine.Step;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Decides, once for each slot, who fills it and how. */
public final class Inputs {

    static final String SCOPE_HINT = " A class is a bean only if it has a scope, such as @ApplicationScoped.";

    private final Services services;
    private final RuntimeParams runtime;
    private final Ownership ownership;
    private final ResolverClaims claims;
    private final Resolvers resolvers;
    private final Map<Slot, Verdict> verdicts = new ConcurrentHashMap<>();

    public Inputs(Services services, RuntimeParams runtime) {
        this.services = services;
        this.runtime = runtime;
        this.ownership = new Ownership(runtime);
        this.claims = ResolverClaims.of(services);
        this.resolvers = new Resolvers(services, claims);
    }

    public Ownership ownership() {
        return ownership;
    }

    public Verdict verdictOn(Slot slot) {
        Verdict known = verdicts.get(slot);
        if (known != null) {
            return known;
        }
        // Not computeIfAbsent: deciding runs the application's code, which may come back here.
        Verdict decided = decide(slot);
        return Objects.requireNonNullElse(verdicts.putIfAbsent(slot, decided), decided);
    }

    private Verdict decide(Slot slot) {
        try {
            Optional<Bind> bind = slot.type().annotation(Bind.class);
            if (bind.isPresent() || (slot.isNamed() && !slot.isForResolver())) {
                if (claims.isClaimedByAnnotation(slot.type())) {
                    return certain(
                            "An ArgumentResolver's annotation is beside one that lets clients supply the value. Remove one of the two.");
                }
                claims.requireNoneWithin(slot.type());
            }
            if (bind.isPresent()) {
                return slot.isEntity() || slot.isForResolver()
                        ? new Verdict.Ours(ObjectInput.bound(slot, bind.get(), services.binder(), resolvers))
                        : certain("@Bind reads the whole request, so no other source can be named. Remove one of the"
                                + " two annotations.");
            }
            if (slot.isEntity() || slot.isForResolver()) {
                return resolvers.of(slot).<Verdict>map(Verdict.Ours::new).orElseGet(() -> unresolved(slot));
            }
        } catch (DeclarationException e) {
            return certain(String.valueOf(e.getMessage()));
        }
        return slot.isNamed() && !ownership.isTaken(slot) ? named(slot) : Verdict.THEIRS;
    }

    private Verdict unresolved(Slot slot) {
        claims.requireNoneWithin(slot.type());
        if (slot.isForResolver()) {
            return certain(Resolvers.MISSING);
        }
        if (slot.has(Lookup.class)) {
            return certain(
                    "Without a source for the id, the client would send the whole entity as the body. Add one, as in"
                            + " @PathParam(\"id\") @Lookup " + slot.type() + ".");
        }
        return ObjectInput.wantsOutcome(slot)
                ? certain("A BindingResult is no request body. Write \"@Bind " + slot.type() + "\".")
                : Verdict.THEIRS;
    }

    private Verdict named(Slot declared) {
        Slot slot = declared.withType(runtime.targetOf(declared));
        View converters = services.converters();
        Resolved ofElement;
        Resolved ofWhole;
        try {
            ofWhole = converters.find(new Pair(Types.STRING, slot.type()));
            ofElement = converters.find(new Pair(Types.STRING, slot.element()));
        } catch (DeclarationException e) {
            boolean hasFormat = declared.layers().stream().anyMatch(Inputs::hasFormat);
            return hasFormat
                    ? certain(String.valueOf(e.getMessage()))
                    : unreadable(declared, String.valueOf(e.getMessage()));
        }
        boolean chosen = Stream.of(ofWhole, ofElement)
                .anyMatch(converter -> converter != null && converter.step().isChosenByApplication());
        if (!chosen && !"".equals(declared.defaultValue()) && claims.ownsTextOf(declared)) {
            return certain(
                    "Its constructor takes what an ArgumentResolver builds, so clients would supply that as this parameter. Bind it as an object, with @DefaultValue(\"\") or @Bind.");
        }
        if (!chosen && ownership.hasOwnMeaning(declared)) {
            return Verdict.THEIRS;
        }
        if (!chosen && isLanguageHeader(declared)) {
            return new Verdict.Ours(languageOf(declared));
        }
        if (ofWhole == null || (!chosen && DefaultBinder.isObject(slot.type(), converters))) {
            return object(declared);
        }
        boolean byConvention = !chosen && ofElement != null && ofElement.step() == Step.CONVENTION;
        boolean bySpec =
                byConvention && SpecConventions.of(slot.element().rawType()).isPresent();
        boolean isVerbatim = (bySpec || (!chosen && slot.element().rawType() == String.class))
                && slot.isCollectionOrArray()
                && slot.layers().size() == 2
                && !slot.has(Delimiter.class);
        ValueInput value = new ValueInput(slot, converters, bySpec, isVerbatim ? runtime.itemsOf(slot) : null);
        return new Verdict.Ours(byConvention ? eitherWay(declared, value) : value);
    }

    private static boolean isLanguageHeader(Slot slot) {
        return slot.source() == Source.HEADER
                && slot.name().equalsIgnoreCase(HttpHeaders.ACCEPT_LANGUAGE)
                && slot.type().rawType() == Locale.class;
    }

    /** A browser sends a weighted list in this header, which is no locale and must not be refused for that. */
    private Input languageOf(Slot slot) {
        return new ResolvedInput(
                slot,
                request -> request.values(Source.HEADER, slot.name(), false).isEmpty()
                        ? services.converters().convert(slot.defaultValue(), Locale.class)
                        : request.locale(),
                false);
    }

    /** A record of one component reads from one text, and is just as much an object with one member. */
    private Input eitherWay(Slot slot, ValueInput value) {
        try {
            return "".equals(slot.defaultValue()) && DefaultBinder.hasMembers(slot.type())
                    ? ObjectInput.named(slot, services.binder(), resolvers, value)
                    : value;
        } catch (DeclarationException notAnObject) {
            return value;
        }
    }

    private Verdict object(Slot slot) {
        boolean declaredAsObject = "".equals(slot.defaultValue());
        boolean isObject = ObjectInput.wantsOutcome(slot) || DefaultBinder.isObject(slot.type(), services.converters());
        if (!isObject) {
            return unreadable(slot, missingConverter(slot));
        }
        if (!declaredAsObject) {
            String line = slot.annotationText() + " @DefaultValue(\"\") " + slot.type();
            return unreadable(
                    slot,
                    missingConverter(slot) + " To fill it from keys such as " + slot.name() + ".member instead, write "
                            + line);
        }
        try {
            return new Verdict.Ours(ObjectInput.named(slot, services.binder(), resolvers, null));
        } catch (DeclarationException e) {
            return unreadable(slot, String.valueOf(e.getMessage()));
        }
    }

    private String missingConverter(Slot slot) {
        try {
            services.converters().require(new Pair(Types.STRING, slot.type()));
            return "It cannot be read from one text.";
        } catch (DeclarationException missing) {
            return missing.getMessage() + SCOPE_HINT;
        }
    }

    private Verdict unreadable(Slot slot, String message) {
        return ownership.hasOwnMeaning(slot) || ownership.mayBeRead(slot)
                ? Verdict.THEIRS
                : new Verdict.Mistake(message, false);
    }

    private static Verdict certain(String message) {
        return new Verdict.Mistake(message, true);
    }

    private static boolean hasFormat(TypeRef<?> type) {
        return type.annotations().stream()
                .anyMatch(annotation -> !annotation.annotationType().getName().startsWith("jakarta."));
    }
}
