package dev.typebridge.internal.cdi;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.check.DeploymentCheck;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.Collection;
import java.util.Comparator;

/** One application's services, from their first use to shutdown. */
final class Deployment {

    private final Problems definitions = new Problems();
    private final References references;
    private final Once<Services> services;

    Deployment(Discovery discovery, BeanManager manager, ClassLoader loader) {
        this.references = new References(manager);
        this.services = new Once<>(() -> discovery.assemble(loader, manager, references, definitions));
    }

    Services services() {
        return services.get();
    }

    Problems check(Collection<ConverterPoint> points, Collection<String> rawPoints) {
        View converters = services().converters();
        Problems problems = new Problems();
        problems.addAll(definitions);
        references.reportUnproxyable(problems);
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
        if (Discovery.REST_PRESENT && converters.settings().restEnabled()) {
            DeploymentCheck.beforeRuntime(services(), problems);
        }
        return problems;
    }

    void destroy() {
        references.destroyAll();
        services.ifMade(made -> made.constraints().close());
    }
}
