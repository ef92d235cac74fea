package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a property path as a JSON body has it, with the names that JSON-B's or Jackson's annotations give. */
final class BodyPaths {

    private static final Set<String> RENAMING =
            Set.of("jakarta.json.bind.annotation.JsonbProperty", "com.fasterxml.jackson.annotation.JsonProperty");
    private static final TypeRef<?> UNKNOWN = TypeRef.of(Object.class);

    private BodyPaths() {}

    static String of(TypeRef<?> root, List<Path.Node> nodes) {
        StringBuilder path = new StringBuilder();
        TypeRef<?> type = root;
        for (Path.Node node : nodes) {
            if (node.isInIterable()) {
                path.append(positionOf(node));
                type = elementOf(type);
            }
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                TypeRef<?> owner = type.rawType() == Optional.class ? type.typeArgument(Optional.class, 0) : type;
                List<AccessibleObject> members = membersNamed(owner.rawType(), node.getName());
                path.append(path.isEmpty() ? "" : ".").append(jsonName(members).orElse(node.getName()));
                type = members.stream()
                        .filter(Field.class::isInstance)
                        .findFirst()
                        .<TypeRef<?>>map(field -> owner.resolve(((Field) field).getAnnotatedType()))
                        .orElse(UNKNOWN);
            }
        }
        return path.toString();
    }

    /** Gives only the positions in containers, as for a value that the client sent as one text. */
    static String positions(List<Path.Node> nodes) {
        return nodes.stream()
                .filter(node -> node.isInIterable() && node.getIndex() != null)
                .limit(1)
                .map(BodyPaths::positionOf)
                .collect(Collectors.joining());
    }

    private static String positionOf(Path.Node node) {
        Object position = node.getIndex() != null ? node.getIndex() : node.getKey();
        return "[" + Objects.requireNonNullElse(position, "") + "]";
    }

    private static TypeRef<?> elementOf(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (Map.class.isAssignableFrom(raw)) {
            return type.typeArgument(Map.class, 1);
        }
        if (Iterable.class.isAssignableFrom(raw)) {
            return type.typeArgument(Iterable.class, 0);
        }
        return raw.isArray() ? type.componentType() : UNKNOWN;
    }

    /** The setter comes first, since its annotation decides what a body must say. */
    private static List<AccessibleObject> membersNamed(Class<?> type, String property) {
        List<AccessibleObject> members = new ArrayList<>();
        for (Class<?> owner : Types.hierarchy(type)) {
            List<Method> methods = List.of(owner.getDeclaredMethods());
            methods.stream()
                    .filter(method -> method.getName().equalsIgnoreCase("set" + property))
                    .forEach(members::add);
            Stream.of(owner.getDeclaredFields())
                    .filter(field -> field.getName().equals(property))
                    .forEach(members::add);
            methods.stream()
                    .filter(method -> Stream.of("", "get", "is")
                            .anyMatch(prefix -> method.getName().equalsIgnoreCase(prefix + property)))
                    .forEach(members::add);
        }
        return members;
    }

    private static Optional<String> jsonName(List<AccessibleObject> members) {
        return members.stream()
                .flatMap(member -> Stream.of(member.getAnnotations()))
                .filter(annotation ->
                        RENAMING.contains(annotation.annotationType().getName()))
                .map(BodyPaths::valueOf)
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    private static String valueOf(Annotation annotation) {
        try {
            return (String) annotation.annotationType().getMethod("value").invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + annotation, e);
        }
    }
}
