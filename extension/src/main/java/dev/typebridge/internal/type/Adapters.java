package dev.typebridge.internal.type;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.DeclarationException;
import java.io.IOException;
import java.io.InputStream;

/** Finds what {@code internal.runtime} provides, which no other package may name. */
public final class Adapters {

    private Adapters() {}

    /** Gives the jar's one implementation of a contract. On the module path a {@code ServiceLoader} would skip the file. */
    public static <T> T load(Class<T> contract) {
        String file = "META-INF/services/" + contract.getName();
        try (InputStream name = contract.getResourceAsStream("/" + file)) {
            if (name == null) {
                throw new DeclarationException(
                        file + " is missing. Keep the META-INF/services files of Typebridge's jar.");
            }
            String implementation = new String(name.readAllBytes(), UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("")
                    .strip();
            return contract.cast(Class.forName(implementation, true, contract.getClassLoader())
                    .getConstructor()
                    .newInstance());
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("Cannot load what " + file + " names", e);
        }
    }
}
