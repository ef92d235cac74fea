package dev.typebridge.internal.openapi;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.rest.input.Inputs;
import dev.typebridge.internal.rest.input.ObjectInput;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.input.Verdict;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.vendor.Vendor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.jspecify.annotations.Nullable;

/** Finds the operation of each resource method in a document, and has it corrected. */
final class Corrections {

    private final Services services;
    private final OASFilter own;
    private final Inputs inputs;
    private final Schemas schemas;

    Corrections(Services services, OASFilter own) {
        this.services = services;
        this.own = own;
        this.inputs = new Inputs(services, Vendor.UNKNOWN);
        this.schemas = new Schemas(new Spellings(services.converters()));
    }

    void apply(OpenAPI document) {
        Map<String, PathItem> items =
                document.getPaths() == null ? null : document.getPaths().getPathItems();
        if (items == null) {
            return;
        }
        List<Route> routes =
                Route.all(services.discovered().resources(), services.shared(Resources.class, Resources::new));
        String prefix = prefixOf(items.keySet(), routes);
        Map<String, List<Route>> byOperation =
                routes.stream().collect(Collectors.groupingBy(route -> route.verb() + " " + prefix + route.path()));
        items.forEach((path, item) -> item.getOperations().forEach((verb, operation) -> {
            List<Route> found = byOperation.getOrDefault(verb.name() + " " + Route.normalized(path), List.of());
            found.forEach(route -> correct(new OperationEditor(item, operation, own), route, found.size() == 1));
        }));
        if (services.converters().settings().jsonEnabled()) {
            correctComponents(document.getComponents(), routes);
        }
    }

    /** Runtimes differ in whether a path starts with the context root, so the prefix is the one that explains most. */
    private static String prefixOf(Set<String> paths, List<Route> routes) {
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

    private void correct(OperationEditor editor, Route route, boolean isAlone) {
        for (Declaration declaration : route.declarations()) {
            Slot slot = declaration.slot();
            if (!(inputs.verdictOn(slot) instanceof Verdict.Ours ours)) {
                continue;
            }
            // Methods that differ only in their media types share an operation, and the body may be another's.
            if (slot.isEntity() && isAlone) {
                editor.removeBodyButForms(route.declarations().stream()
                        .anyMatch(each -> each.slot().source() == Source.FORM));
            }
            if (ours.input() instanceof ObjectInput) {
                editor.remove(slot.source(), slot.name());
                new Members(slot, route, schemas, services.converters()).all().forEach(editor::add);
            } else if (ours.input() instanceof ValueInput && schemas.corrects(slot)) {
                editor.retype(slot.source(), slot.name(), schemas.of(slot.type(), slot.defaultValue()));
            }
        }
    }

    /** A type that is a string in JSON has been listed as an object, under its simple name. */
    private void correctComponents(@Nullable Components components, List<Route> routes) {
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
