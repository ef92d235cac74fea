package dev.typebridge.internal.client;

import dev.typebridge.internal.type.Types;
import java.lang.reflect.Field;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** Reads what the API lets one set on a builder, but not ask for. */
final class Builders {

    private Builders() {}

    static @Nullable Object field(RestClientBuilder builder, String name) {
        for (Class<?> owner : Types.hierarchy(builder.getClass())) {
            try {
                Field field = owner.getDeclaredField(name);
                return field.trySetAccessible() ? field.get(builder) : null;
            } catch (ReflectiveOperationException notHere) {
                // A server may have extended the builder.
            }
        }
        return null;
    }
}
