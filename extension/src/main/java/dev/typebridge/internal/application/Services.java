package dev.typebridge.internal.application;

import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.TypedValidator;
import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.internal.bootstrap.EngineBuilder;
import dev.typebridge.internal.config.ConfiguredSettings;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.Engine;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.internal.validation.Validators;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** All that a container has assembled for one application. It names no REST type, so that it loads without them. */
public final class Services {

    private final Engine engine;
    private final Constraints constraints;
    private final DefaultBinder binder;
    private final Discovered discovered;
    private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

    /**
     * What a container has found besides converters.
     *
     * @param resolvers the argument resolvers, in the order in which they are asked
     * @param resources the root resource classes, of which not all need be deployed
     * @param sessionBeans the classes of the session beans
     * @param beans gives the bean of a class, if there is one
     */
    public record Discovered(
            List<TypedValidator> rules,
            List<Supplier<Object>> resolvers,

            List<Class<?>> resources,
            List<Class<?>> sessionBeans,
            Function<Class<?>, Optional<Object>> beans) {}

    public Services(Engine engine, Constraints constraints, Discovered discovered) {
        this.engine = engine;
        this.constraints = constraints;
        this.binder = new DefaultBinder(engine.converters(), constraints, discovered.rules());
        this.discovered = discovered;
    }

    /** For an application without CDI: the built-in converters and the configured settings. */
    public static Services standalone() {
        ClassLoader loader = Bootstrap.applicationLoader();
        return new Services(
                new EngineBuilder(ConfiguredSettings.of(loader), loader)
                        .with(all -> ConfiguredSettings.converters(loader).forEach(all::add))
                        .buildRegistry(),
                new Constraints(() -> Validators.ofDefaultProvider(null)),
                new Discovered(List.of(), List.of(), List.of(), List.of(), type -> Optional.empty()));
    }

    public Engine engine() {
        return engine;
    }

    public DefaultConverters converters() {
        return engine.converters();
    }

    public Constraints constraints() {
        return constraints;
    }

    public DefaultBinder binder() {
        return binder;
    }

    public Discovered discovered() {
        return discovered;
    }

    /** Gives this application's one instance of a class, such as what the deployment check has already worked out. */
    public <T> T shared(Class<T> type, Supplier<T> maker) {
        return type.cast(shared.computeIfAbsent(type, key -> maker.get()));
    }
}
