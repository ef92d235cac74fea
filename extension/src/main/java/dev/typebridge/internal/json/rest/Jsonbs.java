package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.jsonb.SpelledJsonb;
import dev.typebridge.internal.type.Fields;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.util.Optional;

/** Makes the {@link Jsonb} that takes the place of the one that a runtime would have used. */
final class Jsonbs {

    private Jsonbs() {}

    /** JSON-B has no way to ask an instance for its configuration. Yasson keeps it, and Johnzon does not. */
    static Jsonb inPlaceOf(Jsonb original, View converters) {
        if (original instanceof SpelledJsonb) {
            return original;
        }
        return Fields.read(original, "jsonbContext")
                .flatMap(context -> configIn(context, "jsonbConfig"))
                .map(config -> new SpelledJsonb(converters, config))
                .orElseGet(() -> {
                    System.getLogger("dev.typebridge")
                            .log(
                                    System.Logger.Level.WARNING,
                                    "The configuration of "
                                            + original.getClass().getName() + " cannot be read, so"
                                            + " formatters do not apply to its bodies. Make it with"
                                            + " TypebridgeJsonb.create(converters, config).");
                    return SpelledJsonb.checking(converters, original);
                });
    }

    /** TomEE's provider has a configuration of its own, to which a server's set-up can add. */
    static Jsonb forProvider(Optional<?> provider, View converters) {
        return new SpelledJsonb(
                converters, provider.flatMap(each -> configIn(each, "config")).orElseGet(JsonbConfig::new));
    }

    private static Optional<JsonbConfig> configIn(Object owner, String field) {
        return Fields.read(owner, field).filter(JsonbConfig.class::isInstance).map(JsonbConfig.class::cast);
    }
}
