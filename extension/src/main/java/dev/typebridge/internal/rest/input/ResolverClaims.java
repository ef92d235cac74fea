package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.ArgumentResolver;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks the application's argument resolvers, once for each declaration, which of them it belongs to. */
public final class ResolverClaims implements ResolvedMembers {

    /**
     * A resolver and what it has agreed to build.
     *
     * @param supported the declared type, or what its {@code Optional} holds
     */
    record Claim(Supplier<Object> resolver, TypeRef<?> supported) {}

    /** These say how a value is read or checked, and are on many a member. No resolver is asked for their sake. */
    private static final Pattern READING = Pattern.compile(
            "jakarta\\.(ws\\.rs|validation)\\..*|org\\.jspecify\\..*|dev\\.typebridge(\\.(bind|format|rest))?\\.[^.]+");

    /** These describe a member to another library. */
    private static final Pattern DESCRIBING = Pattern.compile(
            "(java|javax|jakarta|kotlin|com\\.fasterxml|io\\.swagger|org\\.hibernate|org\\.eclipse\\.microprofile\\.openapi)\\..*");

    private final List<Supplier<Object>> resolvers;
    private final Map<TypeRef<?>, Optional<Supplier<Object>>> supporters = new ConcurrentHashMap<>();

    /** The resolvers are asked in this order. */
    public ResolverClaims(List<Supplier<Object>> resolvers) {
        this.resolvers = resolvers;
    }

    /** Gives those of an application. */
    public static ResolverClaims of(Services services) {
        return ResolvedMembers.of(services.converters()) instanceof ResolverClaims own
                ? own
                : new ResolverClaims(List.of());
    }

    /** Gives the first resolver that supports a type, or else what it holds if it is an {@code Optional}. */
    Optional<Claim> claimOf(TypeRef<?> type) {
        return supporterOf(type)
                .map(resolver -> new Claim(resolver, type))
                .or(() -> type.rawType() == Optional.class
                        ? claimOf(argumentsOf(type).get(0))
                        : Optional.empty());
    }

    private Optional<Supplier<Object>> supporterOf(TypeRef<?> type) {
        Optional<Supplier<Object>> known = supporters.get(type);
        if (known == null) {
            // Not computeIfAbsent: this runs the application's code.
            known = resolvers.stream()
                    .filter(resolver -> supports(resolver, type))
                    .findFirst();
            supporters.put(type, known);
        }
        return known;
    }

    private static boolean supports(Supplier<Object> resolver, TypeRef<?> type) {
        return ((ArgumentResolver) resolver.get()).supports(type);
    }

    /**
     * A resolver that goes by the type alone gets a member too if that has an annotation which means nothing else, such
     * as a {@code @CurrentUser} that the resolver does not look at.
     */
    @Override
    public boolean include(TypeRef<?> member, DefaultConverters converters) {
        if (!mayBeClaimed(member)) {
            return false;
        }
        Claim claim = claimOf(member).orElse(null);
        if (claim == null) {
            requireNoneWithin(
                    member,
                    part -> isClaimedByAnnotation(part)
                            || (claimOf(part).isPresent() && hasUnexplainedAnnotation(part, converters)));
            return false;
        }
        return isClaimedByAnnotation(member) || hasUnexplainedAnnotation(claim.supported(), converters);
    }

    /** Tells whether a resolver would fill a parameter, or its annotation is there by mistake. */
    public boolean concerns(ParamSpec spec) {
        return (spec.isEntity() || spec.isNamed())
                && ((spec.isEntity() ? claimOf(spec.type()).isPresent() : isClaimedByAnnotation(spec.type()))
                        || claimedWithin(spec.type(), this::isClaimedByAnnotation)
                                .isPresent()
                        || (spec.isNamed() && ownsTextOf(spec)));
    }

    /** Tells whether a runtime would hand the client's text to a constructor's parameter that is a resolver's. */
    boolean ownsTextOf(ParamSpec spec) {
        return !resolvers.isEmpty()
                && Stream.of(spec.element().rawType().getConstructors())
                        .filter(constructor -> constructor.getParameterCount() == 1
                                && constructor.getParameterTypes()[0] == String.class)
                        .map(constructor -> TypeRef.of(constructor.getParameters()[0]))
                        .anyMatch(parameter -> isClaimedByAnnotation(parameter)
                                || ParamSpec.of(parameter, false).isForResolver());
    }

    /** Tells whether a resolver supports a type with its annotations, and not without them. */
    public boolean isClaimedByAnnotation(TypeRef<?> type) {
        if (!mayBeClaimed(type)) {
            return false;
        }
        TypeRef<?> bare = TypeRef.of(type.type());
        return (supporterOf(type).isPresent()
                        && resolvers.stream().anyMatch(each -> supports(each, type) && !supports(each, bare)))
                || (type.rawType() == Optional.class
                        && isClaimedByAnnotation(argumentsOf(type).get(0)));
    }

    /** Refuses a resolver's annotation on a container or a subtype of what it builds, which would be the client's. */
    void requireNoneWithin(TypeRef<?> type) {
        requireNoneWithin(type, this::isClaimedByAnnotation);
    }

    private void requireNoneWithin(TypeRef<?> type, Predicate<TypeRef<?>> isClaimed) {
        claimedWithin(type, isClaimed).ifPresent(built -> {
            throw new DeclarationException("With this annotation an ArgumentResolver builds " + built
                    + ", but none builds " + type + ", so clients would supply it. Declare " + built
                    + " or an Optional of it, or let the resolver support this type.");
        });
    }

    private Optional<TypeRef<?>> claimedWithin(TypeRef<?> type, Predicate<TypeRef<?>> isClaimed) {
        if (!mayBeClaimed(type)) {
            return Optional.empty();
        }
        Stream<TypeRef<?>> supertypes = Types.hierarchy(type.rawType()).stream()
                .skip(1)
                .map(supertype -> TypeRef.of(supertype).withAnnotations(type.annotations()));
        return Stream.concat(argumentsOf(type).stream(), supertypes)
                .filter(isClaimed)
                .findFirst()
                .or(() -> argumentsOf(type).stream()
                        .flatMap(part -> claimedWithin(part, isClaimed).stream())
                        .findFirst());
    }

    private boolean mayBeClaimed(TypeRef<?> type) {
        return !resolvers.isEmpty()
                && (type.annotations().stream().anyMatch(annotation -> !matches(READING, annotation))
                        || argumentsOf(type).stream().anyMatch(this::mayBeClaimed));
    }

    private static boolean hasUnexplainedAnnotation(TypeRef<?> type, DefaultConverters converters) {
        return type.annotations().stream()
                .filter(annotation -> !matches(READING, annotation) && !matches(DESCRIBING, annotation))
                .map(annotation -> type.withAnnotations(List.of(annotation)))
                .anyMatch(annotated ->
                        ParamSpec.of(annotated, false).hasForeignAnnotation() && !isFormatted(annotated, converters));
    }

    private static boolean isFormatted(TypeRef<?> type, DefaultConverters converters) {
        ResolvedConverter converter = converters.find(new TypePair(Types.STRING, type));
        return converter != null && converter.step().compareTo(ChainStep.EXACT) < 0;
    }

    private static boolean matches(Pattern names, Annotation annotation) {
        return names.matcher(annotation.annotationType().getName()).matches();
    }

    /** Gives an array's component or a type's arguments, with the annotations of the type around them. */
    private static List<TypeRef<?>> argumentsOf(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        // The arguments of a raw type are its bounds, which may lead back to it.
        int count =
                type.type() instanceof ParameterizedType || raw == Optional.class ? raw.getTypeParameters().length : 0;
        Stream<TypeRef<?>> parts = raw.isArray()
                ? Stream.of(type.componentType())
                : IntStream.range(0, count).mapToObj(index -> type.typeArgument(raw, index));
        return parts.<TypeRef<?>>map(part -> Types.annotate(part, type.annotations()))
                .toList();
    }
}
