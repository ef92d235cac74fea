package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.problem.Errors;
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

/** Gives a slot to one of the application's argument resolvers, or to a built-in one. */
final class Resolvers {

    static final String MISSING = "No ArgumentResolver supports it. Write one as a bean." + Inputs.SCOPE_HINT;

    private static final String ZONE_HEADER = "Time-Zone";

    private final Services services;
    private final ResolverClaims claims;
    private final Map<TypeRef<?>, Optional<ResolvedInput>> members = new ConcurrentHashMap<>();

    Resolvers(Services services, ResolverClaims claims) {
        this.claims = claims;
        this.services = services;
    }

    Optional<ResolvedInput> of(Slot slot) {
        return claims.claimOf(slot.type())
                .map(claim -> new ResolvedInput(slot, request -> resolve(claim, slot, request), false))
                .or(() -> builtIn(slot));
    }

    /** Gives the input for a member of a bound object, which is the same each time. */
    Optional<ResolvedInput> ofMember(TypeRef<?> member) {
        Optional<ResolvedInput> known = members.get(member);
        if (known == null) {
            Optional<ResolvedInput> made = of(Slot.of(member, false));
            known = Objects.requireNonNullElse(members.putIfAbsent(member, made), made);
        }
        return known;
    }

    /** A resolver may answer for an {@code Optional} with what that is to hold. */
    private static @Nullable Object resolve(ResolverClaims.Claim claim, Slot slot, RecordedRequest request) {
        Object value = ((ArgumentResolver) claim.resolver().get()).resolve(claim.supported(), request.context());
        boolean isContent = slot.type().rawType() == Optional.class
                && Types.boxed(slot.type().typeArgument(Optional.class, 0)).isInstance(value)
                && !(value instanceof Optional<?>);
        return isContent ? Optional.ofNullable(value) : value;
    }

    private Optional<ResolvedInput> builtIn(Slot slot) {
        if (!slot.isForResolver() && slot.hasForeignAnnotation()) {
            return Optional.empty();
        }
        boolean optional = slot.type().rawType() == Optional.class;
        Class<?> wanted = (optional ? slot.type().typeArgument(Optional.class, 0) : slot.type()).rawType();
        ResolvedInput.Resolution plain;
        if (wanted == Principal.class) {
            plain = Resolvers::principal;
        } else if (wanted == Locale.class) {
            plain = RecordedRequest::locale;
        } else if (wanted == ZoneId.class) {
            plain = this::zone;
        } else {
            return Optional.empty();
        }
        return Optional.of(new ResolvedInput(
                slot,
                optional ? request -> Optional.ofNullable(plain.from(request)) : plain,
                !slot.isForResolver() && wanted != Principal.class));
    }

    private static @Nullable Principal principal(RecordedRequest request) {
        SecurityContext security = request.context().getSecurityContext();
        return security == null ? null : security.getUserPrincipal();
    }

    private ZoneId zone(RecordedRequest request) {
        View converters = services.converters();
        try {
            ZoneId sent = converters.convert(request.context().getHeaders().getFirst(ZONE_HEADER), ZoneId.class);
            return sent != null ? sent : converters.zone().orElseGet(ZoneId::systemDefault);
        } catch (Refusal refusal) {
            Errors errors = request.errors();
            errors.addRefusal(Source.HEADER, ZONE_HEADER, refusal);
            throw errors.toException();
        }
    }
}
