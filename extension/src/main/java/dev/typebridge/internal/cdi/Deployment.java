package dev.typebridge.internal.cdi;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.application.RunningServices;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.config.SettingTools;
import dev.typebridge.internal.config.SettingValues;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.Engine;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.check.DeploymentCheck;
import dev.typebridge.internal.type.Once;
import dev.typebridge.internal.validation.Constraints;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.Collection;
import java.util.Comparator;

/** One application's services, from their first use to shutdown. */
public final class Deployment {

    private final Problems definitions = new Problems();
    private final BeanReferences references;
    private final Once<Services> services;
    private final Discovery discovery;
    private final Once<SettingValues> settings;

    public Deployment(Discovery discovery, BeanManager manager, ClassLoader loader) {
        this.references = new BeanReferences(manager);
        this.services = new Once<>(() -> discovery.assemble(loader, manager, references, definitions));
        this.discovery = discovery;
        Once<SettingTools> withoutFactories = new Once<>(() -> toolsWithoutFactories(loader));
        this.settings = new Once<>(() -> new SettingValues(loader, this::tools, withoutFactories));
    }

    private SettingTools tools() {
        return new SettingTools(
                services().converters(), services().binder(), services().constraints());
    }

    private SettingTools toolsWithoutFactories(ClassLoader loader) {
        Constraints constraints = services().constraints();
        Engine engine = discovery.engineWithoutFactories(loader);
        return new SettingTools(
                engine.converters(),
                new DefaultBinder(
                        engine.converters(),
                        constraints,
                        services().discovered().rules()),
                constraints);
    }

    public Object valueFor(SettingPoint point) {
        return settings.get().valueFor(point);
    }

    public Services services() {
        return services.get();
    }

    public Problems check(
            Collection<ConverterPoint> points, Collection<String> rawPoints, Collection<String> uninjected) {
        RunningServices.add(services()); // Assembling them is what finds the problems of the definitions.
        Problems problems = new Problems();
        problems.addAll(definitions);
        references.reportUnproxyable(problems);
        discovery.settings().forEach(point -> settings.get().check(point, problems));
        uninjected.forEach(place ->
                problems.add(place, "has @Setting but is not injected, so it would never get its value. Add @Inject."));
        try {
            checkConversions(points, rawPoints, problems);
        } catch (RuntimeException e) {
            // A factory whose own setting is bad cannot be created, and that setting is in the report.
            if (problems.isEmpty()) {
                throw e;
            }
            problems.add(
                    "The remaining checks could not run (" + e.getClass().getName() + "). Correct the above first.");
        }
        return problems;
    }

    private void checkConversions(Collection<ConverterPoint> points, Collection<String> rawPoints, Problems problems) {
        DefaultConverters converters = services().converters();
        rawPoints.stream()
                .sorted()
                .forEach(place -> problems.add(
                        place,
                        "injects a Converter whose two types are unknown. Name them without wildcards, as in"
                                + " Converter<String, Sku>, or inject Converters."));
        for (ConverterPoint point : points.stream()
                .sorted(Comparator.comparing(ConverterPoint::place))
                .toList()) {
            try {
                converters.require(point.pair());
            } catch (DeclarationException e) {
                problems.add(point.place(), String.valueOf(e.getMessage()));
            }
        }
        if (Discovery.REST_PRESENT) {
            DeploymentCheck.beforeRuntime(services(), problems);
        }
    }

    public void destroy() {
        services.ifMade(RunningServices::remove);
        references.destroyAll();
        services.ifMade(made -> made.constraints().close());
    }
}
