package dev.typebridge.internal.validation;

import dev.typebridge.internal.type.PerApplication;
import dev.typebridge.internal.type.Types;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bean Validation, if there is any. This class loads without its API; {@link Validators} does not. */
public final class Constraints {

    private static final boolean API_PRESENT = Types.isPresent("jakarta.validation.Validation");
    private static final PerApplication<Constraints> STANDALONE =
            new PerApplication<>(loader -> new Constraints(() -> Validators.ofDefaultProvider(null)));

    private final Supplier<Optional<Validators>> source;
    private volatile @Nullable Found found;

    private record Found(Optional<Validators> validators) {}

    /** The source is asked at first use, since starting a provider is slow, and only if the API is present. */
    public Constraints(Supplier<Optional<Validators>> source) {
        this.source = source;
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
        Found known = found;
        return (known != null ? known : find()).validators();
    }

    private synchronized Found find() {
        Found known = found;
        if (known == null) {
            known = new Found(API_PRESENT ? source.get() : Optional.empty());
            found = known;
        }
        return known;
    }

    /** Closes a provider that was started for this instance. */
    public void close() {
        Found known = found;
        if (known != null && known.validators().isPresent()) {
            known.validators().get().close();
        }
    }
}
