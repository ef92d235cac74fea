package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.model.ParamSpec;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides, once for each parameter, who fills it and how. */
public final class ParamExtractors {

    static final String SCOPE_HINT = " A class is a bean only if it has a scope, such as @ApplicationScoped.";

    private final Services services;
    private final RuntimeParams runtime;
    private final ForeignParams foreignParams;
    private final ResolverClaims claims;
    private final ArgumentResolvers resolvers;
    private final Map<ParamSpec, ParamOwner> owners = new ConcurrentHashMap<>();

    public ParamExtractors(Services services, RuntimeParams runtime) {
        this.services = services;
        this.runtime = runtime;
        this.foreignParams = new ForeignParams(runtime);
        this.claims = ResolverClaims.of(services);
        this.resolvers = new ArgumentResolvers(services, claims);
    }

    public ForeignParams foreignParams() {
        return foreignParams;
    }

    public ParamOwner ownerOf(ParamSpec spec) {
        ParamOwner known = owners.get(spec);
        if (known != null) {
            return known;
        }
        // Not computeIfAbsent: deciding runs the application's code, which may come back here.
        ParamOwner decided = decide(spec);
        return Objects.requireNonNullElse(owners.putIfAbsent(spec, decided), decided);
    }

    private ParamOwner decide(ParamSpec spec) {
        try {
            Optional<Bind> bind = spec.type().annotation(Bind.class);
            if (bind.isPresent() || (spec.isNamed() && !spec.isForResolver())) {
                if (claims.isClaimedByAnnotation(spec.type())) {
                    return certain(
                            "An ArgumentResolver's annotation is beside one that lets clients supply the value. Remove one of the two.");
                }
                claims.requireNoneWithin(spec.type());
            }
            if (bind.isPresent()) {
                return spec.isEntity() || spec.isForResolver()
                        ? new ParamOwner.Ours(ObjectExtractor.bound(spec, bind.get(), services.binder(), resolvers))
                        : certain("@Bind reads the whole request, so no other source can be named. Remove one of the"
                                + " two annotations.");
            }
            if (spec.isEntity() || spec.isForResolver()) {
                return resolvers.of(spec).<ParamOwner>map(ParamOwner.Ours::new).orElseGet(() -> unresolved(spec));
            }
        } catch (DeclarationException e) {
            return certain(String.valueOf(e.getMessage()));
        }
        return spec.isNamed() && !foreignParams.isTaken(spec) ? named(spec) : ParamOwner.THEIRS;
    }

    private ParamOwner unresolved(ParamSpec spec) {
        claims.requireNoneWithin(spec.type());
        if (spec.isForResolver()) {
            return certain(ArgumentResolvers.MISSING);
        }
        if (spec.has(Lookup.class)) {
            return certain(
                    "Without a source for the id, the client would send the whole entity as the body. Add one, as in"
                            + " @PathParam(\"id\") @Lookup " + spec.type() + ".");
        }
        return ObjectExtractor.wantsOutcome(spec)
                ? certain("A BindingResult is no request body. Write \"@Bind " + spec.type() + "\".")
                : ParamOwner.THEIRS;
    }

    private ParamOwner named(ParamSpec declared) {
        ParamSpec spec = declared.withType(runtime.targetOf(declared));
        DefaultConverters converters = services.converters();
        ResolvedConverter ofElement;
        ResolvedConverter ofWhole;
        try {
            ofWhole = converters.find(new TypePair(Types.STRING, spec.type()));
            ofElement = converters.find(new TypePair(Types.STRING, spec.element()));
        } catch (DeclarationException e) {
            boolean hasFormat = declared.layers().stream().anyMatch(ParamExtractors::hasFormat);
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
        if (!chosen && foreignParams.hasOwnMeaning(declared)) {
            return ParamOwner.THEIRS;
        }
        if (!chosen && isLanguageHeader(declared)) {
            return new ParamOwner.Ours(languageOf(declared));
        }
        if (ofWhole == null || (!chosen && DefaultBinder.isObject(spec.type(), converters))) {
            return object(declared);
        }
        boolean byConvention = !chosen && ofElement != null && ofElement.step() == ChainStep.CONVENTION;
        boolean bySpec =
                byConvention && SpecConventions.of(spec.element().rawType()).isPresent();
        boolean isVerbatim = (bySpec || (!chosen && spec.element().rawType() == String.class))
                && spec.isCollectionOrArray()
                && spec.layers().size() == 2
                && !spec.has(Delimiter.class);
        ValueExtractor value = new ValueExtractor(spec, converters, bySpec, isVerbatim ? runtime.itemsOf(spec) : null);
        return new ParamOwner.Ours(byConvention ? eitherWay(declared, value) : value);
    }

    /** Gives a reader for a list that the runtime may collect itself, and so would miss under other names. */
    public Optional<ValueExtractor> bracketedReaderOf(ParamSpec spec) {
        if (ownerOf(spec) instanceof ParamOwner.Ours ours) {
            return ours.extractor() instanceof ValueExtractor value && value.hasVerbatimItems()
                    ? Optional.of(value)
                    : Optional.empty();
        }
        boolean isTextList = spec.isCollectionOrArray()
                && spec.layers().size() == 2
                && spec.element().rawType() == String.class;
        return isTextList && runtime.reads(spec) && !foreignParams.isTaken(spec)
                ? Optional.of(new ValueExtractor(spec, services.converters(), false, null))
                : Optional.empty();
    }

    private static boolean isLanguageHeader(ParamSpec spec) {
        return spec.source() == Source.HEADER
                && spec.name().equalsIgnoreCase(HttpHeaders.ACCEPT_LANGUAGE)
                && spec.type().rawType() == Locale.class;
    }

    /** A browser sends a weighted list in this header, which is no locale and must not be refused for that. */
    private ParamExtractor languageOf(ParamSpec spec) {
        return new ResolverExtractor(
                spec,
                request -> request.values(Source.HEADER, spec.name(), false).isEmpty()
                        ? services.converters().convert(spec.defaultValue(), Locale.class)
                        : request.locale(),
                false);
    }

    /** A record of one component reads from one text, and is just as much an object with one member. */
    private ParamExtractor eitherWay(ParamSpec spec, ValueExtractor value) {
        try {
            return "".equals(spec.defaultValue()) && DefaultBinder.hasMembers(spec.type())
                    ? ObjectExtractor.named(spec, services.binder(), resolvers, value)
                    : value;
        } catch (DeclarationException notAnObject) {
            return value;
        }
    }

    private ParamOwner object(ParamSpec spec) {
        boolean declaredAsObject = "".equals(spec.defaultValue());
        boolean isObject =
                ObjectExtractor.wantsOutcome(spec) || DefaultBinder.isObject(spec.type(), services.converters());
        if (!isObject) {
            return unreadable(spec, missingConverter(spec));
        }
        if (!declaredAsObject) {
            ParamOwner otherwise = unreadable(spec, missingConverter(spec) + " " + remedyForObject(spec));
            boolean needsNoDefault = spec.defaultValue() == null
                    && (spec.source() == Source.QUERY || spec.source() == Source.FORM)
                    && spec.type().rawType() != Optional.class;
            if (!needsNoDefault || otherwise instanceof ParamOwner.Theirs) {
                return otherwise;
            }
        }
        try {
            return new ParamOwner.Ours(ObjectExtractor.named(spec, services.binder(), resolvers, null));
        } catch (DeclarationException e) {
            return unreadable(
                    spec,
                    declaredAsObject
                            ? String.valueOf(e.getMessage())
                            : missingConverter(spec) + " Nor can it be bound from keys such as " + spec.name()
                                    + ".member: "
                                    + Problems.itemsOf(String.valueOf(e.getMessage()))
                                            .collect(Collectors.joining(" ")));
        }
    }

    /** Says how to declare an object where it cannot do without a default. */
    public static String remedyForObject(ParamSpec spec) {
        return "To fill it from keys such as " + spec.name() + ".member instead, write " + spec.annotationText()
                + " @DefaultValue(\"\") " + spec.type();
    }

    private String missingConverter(ParamSpec spec) {
        try {
            services.converters().require(new TypePair(Types.STRING, spec.type()));
            return "It cannot be read from one text.";
        } catch (DeclarationException missing) {
            return missing.getMessage() + SCOPE_HINT;
        }
    }

    private ParamOwner unreadable(ParamSpec spec, String message) {
        return foreignParams.hasOwnMeaning(spec) || foreignParams.mayBeRead(spec)
                ? ParamOwner.THEIRS
                : new ParamOwner.Mistake(message, false);
    }

    private static ParamOwner certain(String message) {
        return new ParamOwner.Mistake(message, true);
    }

    private static boolean hasFormat(TypeRef<?> type) {
        return type.annotations().stream()
                .anyMatch(annotation -> !annotation.annotationType().getName().startsWith("jakarta."));
    }
}
