package dev.typebridge.internal.bootstrap;

import dev.typebridge.Converters;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.type.PerApplication;
import java.util.Objects;

/** Puts the engine and the built-in converters together, for the static entry points and for containers. */
public final class Bootstrap {

    private static final PerApplication<Converters> DEFAULTS =
            new PerApplication<>(loader -> new EngineBuilder(Settings.systemProperties(), loader).build());

    private Bootstrap() {}

    /** Not a static initializer: a bad setting would there make the class unusable and hide the message. */
    public static Converters defaults() {
        return DEFAULTS.get();
    }

    public static Converters.Builder builder() {
        return new EngineBuilder(Settings.systemProperties(), applicationLoader());
    }

    public static ClassLoader applicationLoader() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Bootstrap.class.getClassLoader());
    }
}
