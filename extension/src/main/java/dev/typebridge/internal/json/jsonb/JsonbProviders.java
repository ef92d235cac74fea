package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.type.Adapters;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.lang.reflect.AnnotatedElement;
import java.util.Optional;

/** A service that does what JSON-B has no API for. */
public interface JsonbProviders {

    JsonbProviders KNOWN = Adapters.load(JsonbProviders.class);

    /** Gives empty for a provider that needs none. */
    Optional<TextCarrier> carrierFor(Jsonb provider);

    /** Tells whether a provider's own annotation names a converter for a member. */
    boolean hasOwnConverter(AnnotatedElement member);

    /** Gives the configuration of a {@code Jsonb}, or of a runtime's writer of bodies, if it can be had. */
    Optional<JsonbConfig> configOf(Object owner);
}
