package dev.typebridge.internal.rest.check;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Fails a deployment once, with every mistake in its resource classes.
 *
 * <p>That a type has no converter is known only when the REST runtime starts and shows the application's providers. So
 * CDI, which starts earlier, fails only if something else is certainly wrong, and then lists those suspects as well.
 */
public final class DeploymentCheck {

    private static final String UNLESS_PROVIDED = " (Ignore this if a ParamConverterProvider reads the parameter.)";

    private final ResourceIndex resources;
    private final ParamExtractors extractors;
    private final RuntimeRules rules;
    private final Supplier<Collection<Class<?>>> deployed;
    private final Collection<Class<?>> known;
    private final Set<Class<?>> passed = ConcurrentHashMap.newKeySet();
    private volatile boolean started;

    /**
     * Prepares the checks, which run when the runtime first asks for something.
     *
     * @param deployed gives the classes that the runtime says it has, which may be none
     */
    public DeploymentCheck(
            Services services,
            ParamExtractors extractors,
            RuntimeRules rules,
            Supplier<Collection<Class<?>>> deployed) {
        this.rules = rules;
        this.resources = services.shared(ResourceIndex.class, ResourceIndex::new);
        this.extractors = extractors;
        this.deployed = deployed;
        this.known = services.discovered().resources();
    }

    /** Adds what CDI can know. */
    public static void beforeRuntime(Services services, Problems problems) {
        if (!services.converters().settings().restEnabled()) {
            DisabledBridgeCheck.of(services).examine(services.discovered().resources(), problems);
            return;
        }
        ResourceIndex resources = services.shared(ResourceIndex.class, ResourceIndex::new);
        ResourceProblems findings = new ResourceProblems(
                new ParamExtractors(services, RuntimeParams.UNKNOWN), RuntimeRules.NONE, resources, warning -> {});
        resources.reachableFrom(services.discovered().resources()).forEach(findings::examine);
        if (!problems.isEmpty() || findings.hasCertain()) {
            findings.addTo(problems, UNLESS_PROVIDED);
        }
    }

    /** Checks the classes that the runtime has listed, the first time that it is called. */
    public void start() {
        if (!started) {
            require(deployed.get().stream().filter(ResourceIndex::isRoot).toList());
            started = true;
        }
    }

    /** Checks a class that is certainly deployed. If it fails, so does the deployment, and the report has all others. */
    public void require(Class<?> type) {
        start();
        if (!passed.contains(type) && !ClassOrigins.KNOWN.isOfRuntime(type)) {
            require(List.of(type));
        }
    }

    private void require(List<Class<?>> roots) {
        ResourceProblems findings = new ResourceProblems(
                extractors,
                rules,
                resources,
                warning -> System.getLogger("dev.typebridge").log(System.Logger.Level.WARNING, warning));
        List<ResourceClass> reachable = resources.reachableFrom(roots).stream()
                .filter(resource -> !passed.contains(resource.type()))
                .sorted(Comparator.comparing(resource -> resource.type().getName()))
                .toList();
        reachable.forEach(findings::examine);
        if (findings.isEmpty()) {
            reachable.forEach(resource -> passed.add(resource.type()));
            return;
        }
        if (!started) {
            // The runtime has listed all of its classes, so any other is not deployed.
            throw findings.toException();
        }
        resources.reachableFrom(known).forEach(findings::examine);
        throw findings.toException();
    }
}
