package dev.typebridge.internal.bootstrap;

import dev.typebridge.Converters;
import dev.typebridge.internal.settings.Settings;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Puts the engine and the built-in converters together, for the static entry points and for containers. */
public final class Bootstrap {

    private static final AtomicReference<@Nullable Converters> DEFAULTS = new AtomicReference<>();

    private Bootstrap() {}

    /** Not a static initializer: a bad setting would there make the class unusable and hide the message. */
    public static Converters defaults() {
        Converters known = DEFAULTS.get();
        if (known == null) {
            // The library's own loader, so that this shared instance keeps no other application alive.
            DEFAULTS.compareAndSet(
                    null, new EngineBuilder(Settings.systemProperties(), Bootstrap.class.getClassLoader()).build());
            known = DEFAULTS.get();
        }
        return Objects.requireNonNull(known);
    }

    public static Converters.Builder builder() {
        return new EngineBuilder(Settings.systemProperties(), applicationLoader());
    }

    public static ClassLoader applicationLoader() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Bootstrap.class.getClassLoader());
    }
}
