package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.jsonb.JsonbProviders;
import dev.typebridge.internal.json.jsonb.SpelledJsonb;
import dev.typebridge.internal.message.Log;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.util.Optional;

/** Makes the {@link Jsonb} that takes the place of the one that a runtime would have used. */
public final class Jsonbs {

    private Jsonbs() {}

    /** JSON-B has no way to ask an instance for its configuration, and not every provider keeps it. */
    public static Jsonb inPlaceOf(Jsonb original, DefaultConverters converters) {
        if (original instanceof SpelledJsonb) {
            return original;
        }
        return JsonbProviders.KNOWN
                .configOf(original)
                .map(config -> new SpelledJsonb(converters, config))
                .orElseGet(() -> {
                    Log.warn("The configuration of "
                            + original.getClass().getName() + " cannot be read, so"
                            + " formatters do not apply to its bodies. Make it with"
                            + " TypebridgeJsonb.create(converters, config).");
                    return SpelledJsonb.checking(converters, original);
                });
    }

    /** Takes the runtime's writer of bodies, which may have a configuration of its own. */
    static Jsonb forProvider(Optional<?> provider, DefaultConverters converters) {
        return new SpelledJsonb(
                converters, provider.flatMap(JsonbProviders.KNOWN::configOf).orElseGet(JsonbConfig::new));
    }
}
