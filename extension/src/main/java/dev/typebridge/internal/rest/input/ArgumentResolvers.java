package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.core.SecurityContext;
import java.security.Principal;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives a parameter to one of the application's argument resolvers, or to a built-in one. */
final class ArgumentResolvers {

    static final String MISSING = "No ArgumentResolver supports it. Write one as a bean." + ParamExtractors.SCOPE_HINT;

    private static final String ZONE_HEADER = "Time-Zone";

    private final Services services;
    private final ResolverClaims claims;
    private final Map<TypeRef<?>, Optional<ResolverExtractor>> members = new ConcurrentHashMap<>();

    ArgumentResolvers(Services services, ResolverClaims claims) {
        this.claims = claims;
        this.services = services;
    }

    Optional<ResolverExtractor> of(ParamSpec spec) {
        return claims.claimOf(spec.type())
                .map(claim -> new ResolverExtractor(spec, request -> resolve(claim, spec, request), false))
                .or(() -> builtIn(spec));
    }

    /** Gives the extractor for a member of a bound object, which is the same each time. */
    Optional<ResolverExtractor> ofMember(TypeRef<?> member) {
        Optional<ResolverExtractor> known = members.get(member);
        if (known == null) {
            Optional<ResolverExtractor> made = of(ParamSpec.of(member, false));
            known = Objects.requireNonNullElse(members.putIfAbsent(member, made), made);
        }
        return known;
    }

    /** A resolver may answer for an {@code Optional} with what that is to hold. */
    private static @Nullable Object resolve(ResolverClaims.Claim claim, ParamSpec spec, RecordedRequest request) {
        Object value = ((ArgumentResolver) claim.resolver().get()).resolve(claim.supported(), request.context());
        boolean isContent = spec.type().rawType() == Optional.class
                && Types.boxed(spec.type().typeArgument(Optional.class, 0)).isInstance(value)
                && !(value instanceof Optional<?>);
        return isContent ? Optional.ofNullable(value) : value;
    }

    private Optional<ResolverExtractor> builtIn(ParamSpec spec) {
        if (!spec.isForResolver() && spec.hasForeignAnnotation()) {
            return Optional.empty();
        }
        boolean optional = spec.type().rawType() == Optional.class;
        Class<?> wanted = (optional ? spec.type().typeArgument(Optional.class, 0) : spec.type()).rawType();
        ResolverExtractor.Resolution plain;
        if (wanted == Principal.class) {
            plain = ArgumentResolvers::principal;
        } else if (wanted == Locale.class) {
            plain = RecordedRequest::locale;
        } else if (wanted == ZoneId.class) {
            plain = this::zone;
        } else {
            return Optional.empty();
        }
        return Optional.of(new ResolverExtractor(
                spec,
                optional ? request -> Optional.ofNullable(plain.from(request)) : plain,
                !spec.isForResolver() && wanted != Principal.class));
    }

    private static @Nullable Principal principal(RecordedRequest request) {
        SecurityContext security = request.context().getSecurityContext();
        return security == null ? null : security.getUserPrincipal();
    }

    private ZoneId zone(RecordedRequest request) {
        DefaultConverters converters = services.converters();
        try {
            ZoneId sent = converters.convert(request.context().getHeaders().getFirst(ZONE_HEADER), ZoneId.class);
            return sent != null ? sent : converters.zone().orElseGet(ZoneId::systemDefault);
        } catch (Refusal refusal) {
            RequestErrors errors = request.errors();
            errors.addRefusal(Source.HEADER, ZONE_HEADER, refusal);
            throw errors.toException();
        }
    }
}
