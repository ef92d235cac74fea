package dev.typebridge.internal.openapi;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.rest.ArgumentResolver;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.jspecify.annotations.Nullable;

/** Finds the operation of each resource method in a document, and has it corrected. */
final class DocumentCorrector {

    private final Services services;
    private final OASFilter own;
    private final ParamExtractors extractors;
    private final Schemas schemas;

    DocumentCorrector(Services services, OASFilter own) {
        this.services = services;
        this.own = own;
        this.extractors = new ParamExtractors(services, RuntimeParams.UNKNOWN);
        this.schemas = new Schemas(new StringCodecs(services.converters()));
    }

    /** Mistakes in the application are reported by the deployment check, and a document is not worth failing it. */
    static void attempt(String subject, Runnable correction) {
        try {
            correction.run();
        } catch (RuntimeException | LinkageError e) {
            System.getLogger("dev.typebridge")
                    .log(System.Logger.Level.WARNING, subject + " was not fully corrected", e);
        }
    }

    static void removeMarkers(OpenAPI document) {
        itemsOf(document)
                .values()
                .forEach(item -> item.getOperations()
                        .values()
                        .forEach(operation -> new ParameterEditor(item, operation, new OASFilter() {})
                                .remove(Source.HEADER, ArgumentResolver.SLOT)));
    }

    private static Map<String, PathItem> itemsOf(OpenAPI document) {
        return Optional.ofNullable(document.getPaths()).map(Paths::getPathItems).orElse(Map.of());
    }

    void apply(OpenAPI document) {
        Map<String, PathItem> items = itemsOf(document);
        SchemaReferences references = new SchemaReferences(document);
        removeMarkers(document);
        List<DocumentedRoute> routes = routes();
        String prefix = prefixOf(items.keySet(), routes);
        Map<String, List<DocumentedRoute>> byOperation =
                routes.stream().collect(Collectors.groupingBy(route -> route.verb() + " " + prefix + route.path()));
        items.forEach((path, item) -> item.getOperations().forEach((verb, operation) -> {
            String name = verb.name() + " " + DocumentedRoute.normalized(path);
            ParameterEditor parameters = new ParameterEditor(item, operation, own);
            List<DocumentedRoute> found = byOperation.getOrDefault(name, List.of());
            for (DocumentedRoute route : found) {
                OperationEditor editor =
                        new OperationEditor(route, parameters, new FormEditor(operation, route.consumed()), schemas);
                attempt("The OpenAPI operation " + name, () -> editor.correct(inputsOf(route), found.size() == 1));
            }
        }));
        if (services.converters().settings().jsonEnabled()) {
            correctComponents(document.getComponents(), routes);
        }
        references.dropOrphans();
    }

    /** On Payara and TomEE a resource without a scope is no bean, and only the REST runtime has named it. */
    private List<DocumentedRoute> routes() {
        ResourceIndex resources = services.shared(ResourceIndex.class, ResourceIndex::new);
        return DocumentedRoute.all(
                Stream.concat(services.discovered().resources().stream(), resources.roots().stream())
                        .distinct()
                        .sorted(Comparator.comparing(Class::getName))
                        .toList(),
                resources);
    }

    /** Runtimes differ in whether a path starts with the context root, so the prefix is the one that explains most. */
    private static String prefixOf(Set<String> paths, List<DocumentedRoute> routes) {
        Map<String, Long> counts = paths.stream()
                .flatMap(path -> routes.stream()
                        .flatMap(route -> route.prefixIn(path).stream())
                        .distinct())
                .collect(Collectors.groupingBy(prefix -> prefix, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private Map<ParamSpec, ParamExtractor> inputsOf(DocumentedRoute route) {
        Map<ParamSpec, ParamExtractor> ours = new LinkedHashMap<>();
        for (ParamSpec spec : route.specs()) {
            if (extractors.ownerOf(spec) instanceof ParamOwner.Ours paramOwner) {
                ours.put(spec, paramOwner.extractor());
            }
        }
        return ours;
    }

    /** A type that is a string in JSON has been listed as an object, under its simple name. */
    private void correctComponents(@Nullable Components components, List<DocumentedRoute> routes) {
        if (components == null || components.getSchemas() == null) {
            return;
        }
        new BodyTypes(schemas.spellings())
                .textsIn(routes).stream()
                        .filter(type -> !type.rawType()
                                .isAnnotationPresent(org.eclipse.microprofile.openapi.annotations.media.Schema.class))
                        .filter(type -> components
                                .getSchemas()
                                .containsKey(type.rawType().getSimpleName()))
                        .forEach(type -> components.addSchema(type.rawType().getSimpleName(), schemas.of(type, null)));
    }
}
