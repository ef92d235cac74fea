package dev.typebridge.internal.runtime;

import dev.typebridge.internal.json.jsonb.JsonbProviders;
import dev.typebridge.internal.json.jsonb.TextCarrier;
import dev.typebridge.internal.runtime.johnzon.Johnzon;
import dev.typebridge.internal.runtime.yasson.Yasson;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.lang.reflect.AnnotatedElement;
import java.util.Optional;

/** The one place that recognizes a JSON-B provider. */
public final class JsonbAdapters implements JsonbProviders {

    @Override
    public Optional<TextCarrier> carrierFor(Jsonb provider) {
        return provider.getClass().getName().startsWith("org.apache.johnzon.")
                ? Optional.of(new Johnzon())
                : Optional.empty();
    }

    @Override
    public boolean hasOwnConverter(AnnotatedElement member) {
        return Johnzon.converts(member);
    }

    @Override
    public Optional<JsonbConfig> configOf(Object owner) {
        return owner instanceof Jsonb jsonb ? Yasson.configOf(jsonb) : Johnzon.configOfWriter(owner);
    }
}
