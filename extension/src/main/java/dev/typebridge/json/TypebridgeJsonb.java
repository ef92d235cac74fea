package dev.typebridge.json;

import dev.typebridge.Converters;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.jsonb.SpelledJsonb;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;

/**
 * Makes a {@link Jsonb} that reads and writes values as the application's formatters and the {@code format.*} settings
 * spell them, map keys included. With {@code typebridge.json.enabled} a REST application needs this only for instances that
 * it calls itself, and for a {@code ContextResolver<Jsonb>} of its own under Johnzon.
 */
public final class TypebridgeJsonb {

    private TypebridgeJsonb() {}

    /**
     * Makes an instance, which all threads may share. Whatever the configuration or a JSON-B annotation says about a type
     * or a property wins. A bad value is a {@code JsonbException} with a {@link dev.typebridge.ConversionException} as
     * its cause, which a REST application answers with 400.
     *
     * @param converters injected, or from {@link Converters#builder()}
     * @param config the application's own configuration, which is not changed
     * @return the instance, for the caller to close
     */
    public static Jsonb create(Converters converters, JsonbConfig config) {
        return new SpelledJsonb(DefaultConverters.of(converters), config);
    }
}
