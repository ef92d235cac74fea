package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.DefaultConverters;
import jakarta.annotation.Priority;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Supplies a {@link Jsonb} with the configuration of the one that would have been used. The original is not changed. */
@Produces({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
@Priority(1)
public final class JsonbResolver implements ContextResolver<Jsonb> {

    private final DefaultConverters converters;
    private final OtherResolvers others;
    private final ReplacementCache<Jsonb> replacements;

    @Context
    private Providers providers;

    JsonbResolver(DefaultConverters converters, OtherResolvers others) {
        this.others = others;
        this.converters = converters;
        this.replacements = new ReplacementCache<>(original -> Jsonbs.inPlaceOf(original, converters));
    }

    @Override
    public @Nullable Jsonb getContext(@Nullable Class<?> asked) {
        if (others.answerFor(Jsonb.class)) {
            return null;
        }
        return replacements.forType(
                asked,
                type -> others.ask(() -> others.resolved(providers, Jsonb.class, type)),
                () -> Jsonbs.forProvider(others.writerOf(providers, Map.class), converters));
    }
}
