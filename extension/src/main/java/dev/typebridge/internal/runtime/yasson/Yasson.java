package dev.typebridge.internal.runtime.yasson;

import dev.typebridge.internal.runtime.reflect.PrivateFields;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.util.Optional;

/** Reads what Yasson keeps of a {@code Jsonb}'s making. */
public final class Yasson {

    private Yasson() {}

    /** Gives empty for another provider's instance. */
    public static Optional<JsonbConfig> configOf(Jsonb jsonb) {
        return PrivateFields.read(jsonb, "jsonbContext", Object.class)
                .flatMap(context -> PrivateFields.read(context, "jsonbConfig", JsonbConfig.class));
    }
}
