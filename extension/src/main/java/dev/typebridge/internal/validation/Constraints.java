package dev.typebridge.internal.validation;

import dev.typebridge.internal.type.Once;
import dev.typebridge.internal.type.PerApplication;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.function.Supplier;

/** Bean Validation, if there is any. This class loads without its API; {@link Validators} does not. */
public final class Constraints {

    private static final boolean API_PRESENT = Types.isPresent("jakarta.validation.Validation");
    private static final PerApplication<Constraints> STANDALONE =
            new PerApplication<>(loader -> new Constraints(() -> Validators.ofDefaultProvider(null)));

    private final Once<Optional<Validators>> validators;

    /** The source is asked at first use, since starting a provider is slow, and only if the API is present. */
    public Constraints(Supplier<Optional<Validators>> source) {
        this.validators = new Once<>(API_PRESENT ? source : Optional::empty);
    }

    /** Gives the default provider's constraints, for use without a container. */
    public static Constraints standalone() {
        return STANDALONE.get();
    }

    public static boolean isApiPresent() {
        return API_PRESENT;
    }

    /** Gives the validators, or empty if the API or a provider is missing. */
    public Optional<Validators> validators() {
        return validators.get();
    }

    /** Closes a provider that was started for this instance. */
    public void close() {
        validators.ifMade(found -> {
            if (found.isPresent()) {
                found.get().close();
            }
        });
    }
}
