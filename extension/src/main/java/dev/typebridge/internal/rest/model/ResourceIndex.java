package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.Path;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The resource classes seen so far, and an index of their declarations by the name that a request uses. */
public final class ResourceIndex {

    /** A declaration and the resource class that it serves. */
    public record Use(ResourceClass resource, ParamDeclaration declaration) {}

    private final Map<Class<?>, ResourceClass> classes = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<Use>> uses = new ConcurrentHashMap<>();

    /** Tells whether a class could be deployed as a root resource. */
    public static boolean isRoot(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && Types.hierarchy(type).stream().anyMatch(owner -> owner.isAnnotationPresent(Path.class));
    }

    public ResourceClass of(Class<?> type) {
        ResourceClass known = classes.get(type);
        if (known != null) {
            return known;
        }
        if (!isProxy(type)) {
            return classes.computeIfAbsent(type, this::scan);
        }
        ResourceClass proxied = of(type.getSuperclass());
        classes.put(type, proxied);
        return proxied;
    }

    /** Recognizes the subclasses that containers generate for scopes and interceptors. */
    private static boolean isProxy(Class<?> type) {
        return (type.isSynthetic() || type.getName().contains("$$"))
                && type.getSuperclass() != null
                && !Types.isJdk(type.getSuperclass());
    }

    private ResourceClass scan(Class<?> type) {
        ResourceClass resource;
        try {
            resource = new ResourceClass(type, MemberScanner.of(TypeRef.of(type), Set.of()), MethodScanner.of(type));
        } catch (LinkageError | TypeNotPresentException needsAnAbsentLibrary) {
            return new ResourceClass(type, List.of(), Map.of());
        }
        for (ParamDeclaration declaration : resource.declarations().toList()) {
            ParamSpec spec = declaration.spec();
            uses.computeIfAbsent(List.of(spec.source(), spec.name()), name -> new CopyOnWriteArrayList<>())
                    .add(new Use(resource, declaration));
        }
        return resource;
    }

    /** Gives the root classes seen so far, among them those that are no beans. */
    public List<Class<?>> roots() {
        return classes.keySet().stream()
                .filter(type -> !isProxy(type) && isRoot(type))
                .toList();
    }

    /** Gives the classes, followed by those that their locators declare to return, at any depth. */
    public List<ResourceClass> reachableFrom(Collection<Class<?>> roots) {
        Map<Class<?>, ResourceClass> found = new LinkedHashMap<>();
        Queue<Class<?>> queue = new ArrayDeque<>(roots);
        while (!queue.isEmpty()) {
            Class<?> type = queue.remove();
            if (!Types.isJdk(type) && !found.containsKey(type)) {
                ResourceClass resource = of(type);
                found.put(type, resource);
                resource.methods().values().stream()
                        .map(ResourceMethod::subResource)
                        .filter(Objects::nonNull)
                        .forEach(queue::add);
            }
        }
        return List.copyOf(found.values());
    }

    /** Gives the declarations that a call of {@code getConverter} may be about. */
    public List<Use> usesOf(ConverterRequest converterRequest) {
        ParamSpec asked = converterRequest.spec();
        return uses.getOrDefault(List.of(asked.source(), asked.name()), List.of()).stream()
                .filter(use -> converterRequest.layerOf(use.declaration().spec()) >= 0)
                .toList();
    }
}
