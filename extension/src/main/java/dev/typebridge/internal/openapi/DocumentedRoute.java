package dev.typebridge.internal.openapi;

import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/**
 * A resource method as a document lists it.
 *
 * @param path below the application's own, with no regular expressions
 * @param specs all that its request fills, in the locators before it and the resource's fields too
 */
record DocumentedRoute(String verb, String path, List<ParamSpec> specs, Method method) {

    private static final Pattern TEMPLATE = Pattern.compile("\\{\\s*([\\w.-]+)\\s*(?::(?:[^{}]|\\{[^{}]*})*)?}");
    private static final Pattern SLASHES = Pattern.compile("/+");

    static List<DocumentedRoute> all(List<Class<?>> roots, ResourceIndex resources) {
        List<DocumentedRoute> routes = new ArrayList<>();
        for (Class<?> root : roots) {
            Types.hierarchy(root).stream()
                    .filter(owner -> owner.isAnnotationPresent(Path.class))
                    .findFirst()
                    .ifPresent(owner -> collect(pathOf(owner), List.of(), List.of(root), resources, routes));
        }
        return routes;
    }

    private static void collect(
            String above,
            List<ParamSpec> filled,
            List<Class<?>> trail,
            ResourceIndex resources,
            List<DocumentedRoute> routes) {
        ResourceClass resource = resources.of(trail.get(trail.size() - 1));
        for (ResourceMethod method : resource.methods().values()) {
            DocumentedRoute route = new DocumentedRoute(
                    verbOf(method.method()),
                    normalized(above + "/" + pathOf(method.method())),
                    Stream.concat(
                                    filled.stream(),
                                    Stream.concat(resource.members().stream(), method.parameters().stream())
                                            .flatMap(ParamDeclaration::flattened)
                                            .map(ParamDeclaration::spec))
                            .distinct()
                            .toList(),
                    method.method());
            Class<?> next = method.subResource();
            if (next == null) {
                routes.add(route);
            } else if (!trail.contains(next) && !Types.isJdk(next)) {
                collect(
                        route.path(),
                        route.specs(),
                        Stream.concat(trail.stream(), Stream.of(next)).toList(),
                        resources,
                        routes);
            }
        }
    }

    private static String pathOf(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    private static String verbOf(Method method) {
        return Stream.of(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value)
                .findFirst()
                .orElse("");
    }

    /** Gives a path with a slash before each segment and none at the end. */
    static String normalized(String path) {
        String plain = SLASHES.matcher("/" + TEMPLATE.matcher(path).replaceAll("{$1}") + "/")
                .replaceAll("/");
        return plain.substring(0, plain.length() - 1);
    }

    /** Gives what precedes this route in a document's path, if it ends in this route. */
    Optional<String> prefixIn(String documented) {
        String whole = normalized(documented);
        return whole.endsWith(path)
                ? Optional.of(whole.substring(0, whole.length() - path.length()))
                : Optional.empty();
    }

    List<String> consumed() {
        return Stream.of(method, method.getDeclaringClass())
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Consumes.class)))
                .limit(1)
                .flatMap(consumes -> Stream.of(consumes.value()))
                .flatMap(types -> Stream.of(types.split("[,;]", -1)))
                .map(String::strip)
                .toList();
    }

    /** Tells whether the application has written out what the body holds. */
    boolean describesBody() {
        return Stream.concat(
                        Stream.ofNullable(method.getAnnotation(RequestBody.class)),
                        specs.stream().flatMap(spec -> spec.type().annotation(RequestBody.class).stream()))
                .anyMatch(body -> body.content().length > 0 || !body.ref().isEmpty());
    }

    /** Tells whether an annotation on the method speaks of a parameter. */
    boolean names(String name) {
        return annotationsFor(name).findAny().isPresent();
    }

    /** Tells whether an annotation on the method gives a parameter its schema. */
    boolean describes(String name) {
        return annotationsFor(name).anyMatch(parameter -> SchemaAnnotations.isComplete(parameter.schema()));
    }

    Optional<String> descriptionOf(String name) {
        return annotationsFor(name)
                .map(Parameter::description)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private Stream<Parameter> annotationsFor(String name) {
        return Stream.of(method.getAnnotationsByType(Parameter.class))
                .filter(parameter -> parameter.name().equals(name));
    }

    boolean hasBody() {
        return Set.of("POST", "PUT", "PATCH").contains(verb);
    }
}
