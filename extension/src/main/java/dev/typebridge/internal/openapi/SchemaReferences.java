package dev.typebridge.internal.openapi;

import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Constructible;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Drops the schemas that only a corrected mistake referred to. They would show the insides of entities and forms. */
final class SchemaReferences {

    private static final String PREFIX = "#/components/schemas/";

    private final OpenAPI document;
    private final Map<Class<?>, List<Invoker>> getters = new HashMap<>();
    private final Set<String> usedBefore;

    SchemaReferences(OpenAPI document) {
        this.document = document;
        this.usedBefore = usedBy(List.of(document));
    }

    void dropOrphans() {
        Map<String, Schema> schemas = schemas();
        // One that nothing ever referred to is there on purpose, and so is what it refers to.
        Set<String> used = usedBy(Stream.concat(
                        Stream.of(document),
                        schemas.keySet().stream()
                                .filter(name -> !usedBefore.contains(name))
                                .map(name -> PREFIX + name))
                .toList());
        schemas.keySet().stream()
                .filter(name -> !used.contains(name))
                .forEach(name -> document.getComponents().removeSchema(name));
    }

    private Map<String, Schema> schemas() {
        return Optional.ofNullable(document.getComponents())
                .map(Components::getSchemas)
                .map(HashMap::new)
                .orElseGet(HashMap::new);
    }

    private Set<String> usedBy(List<?> roots) {
        Map<String, Schema> schemas = schemas();
        Set<String> used = new HashSet<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Queue<Object> queue = new ArrayDeque<>(roots);
        while (!queue.isEmpty()) {
            Object part = queue.remove();
            if (part instanceof String text) {
                String name = text.startsWith(PREFIX)
                        ? text.substring(PREFIX.length()).split("/", -1)[0]
                        : "";
                if (schemas.get(name) != null && used.add(name)) {
                    queue.add(schemas.get(name));
                }
            } else if (seen.add(part)) {
                partsOf(part).flatMap(Stream::ofNullable).forEach(queue::add);
            }
        }
        return used;
    }

    /** Goes by the getters of the API, since each of its versions adds places for a schema. */
    private Stream<?> partsOf(Object part) {
        if (part instanceof Constructible) {
            return getters.computeIfAbsent(part.getClass(), SchemaReferences::gettersOf).stream()
                    .map(getter -> getter.invoke(part));
        }
        return part instanceof Map<?, ?> map
                ? map.values().stream()
                : part instanceof Collection<?> items ? items.stream() : Stream.empty();
    }

    private static List<Invoker> gettersOf(Class<?> model) {
        return Types.hierarchy(model).stream()
                .filter(type -> type.getName().startsWith(Constructible.class.getPackageName()))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getName().startsWith("get") && method.getParameterCount() == 0)
                .filter(method -> !Set.of("getSchemas", "getAll").contains(method.getName()))
                .map(Invoker::of)
                .toList();
    }
}
