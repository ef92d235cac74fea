package dev.typebridge.internal.type;

import dev.typebridge.DeclarationException;
import java.util.ServiceLoader;

/** Finds what {@code internal.runtime} provides, which no other package may name. */
public final class Adapters {

    private Adapters() {}

    /** Gives the jar's one implementation of a contract. */
    public static <T> T load(Class<T> contract) {
        return ServiceLoader.load(contract, contract.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new DeclarationException("META-INF/services/" + contract.getName()
                        + " is missing. Keep the META-INF/services files of Typebridge's jar."));
    }
}
