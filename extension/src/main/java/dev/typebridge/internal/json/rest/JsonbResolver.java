package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.jsonb.SpelledJsonb;
import jakarta.annotation.Priority;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Supplies a {@link Jsonb} where the application does not. One that it made has no configuration left to add to. */
@Priority(1_000_000)
public final class JsonbResolver implements ContextResolver<Jsonb> {

    private final View converters;
    private final Others others;

    /** Made at first use, since the API may be present without a provider. */
    private final AtomicReference<@Nullable Jsonb> ours = new AtomicReference<>();

    @Context
    private Providers providers;

    JsonbResolver(View converters, Others others) {
        this.others = others;
        this.converters = converters;
    }

    @Override
    public @Nullable Jsonb getContext(Class<?> type) {
        if (others.answerFor(Jsonb.class)) {
            return null;
        }
        return others.ask(() -> others.resolved(providers, Jsonb.class, type))
                .orElseGet(() -> ours.updateAndGet(
                        known -> known != null ? known : new SpelledJsonb(converters, new JsonbConfig())));
    }
}
