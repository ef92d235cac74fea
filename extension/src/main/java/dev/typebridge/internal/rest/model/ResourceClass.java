package dev.typebridge.internal.rest.model;

import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A class with resource methods.
 *
 * @param members its fields, setters and constructor parameters that a request fills
 * @param methods by their {@link Types#signature}
 */
public record ResourceClass(Class<?> type, List<ParamDeclaration> members, Map<List<Object>, ResourceMethod> methods) {

    public Optional<ResourceMethod> method(Method method) {
        return Optional.ofNullable(methods.get(Types.signature(method, type)));
    }

    public Stream<ParamDeclaration> declarations() {
        return Stream.concat(
                        members.stream(), methods.values().stream().flatMap(method -> method.parameters().stream()))
                .flatMap(ParamDeclaration::flattened);
    }

    public boolean isFilledBeforeFilters(ParamDeclaration declaration) {
        return Stream.concat(
                        members.stream(),
                        methods.values().stream()
                                .filter(ResourceMethod::isLocator)
                                .flatMap(locator -> locator.parameters().stream()))
                .flatMap(ParamDeclaration::flattened)
                .anyMatch(declaration::equals);
    }

    /** Tells whether any of the class's code can run between the injection of its fields and the request filters. */
    public boolean usesFieldsBeforeFilters() {
        return methods.values().stream().anyMatch(ResourceMethod::isLocator)
                || Types.hierarchy(type).stream()
                        .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                        .flatMap(method -> Stream.of(method.getAnnotations()))
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().equals("jakarta.annotation.PostConstruct"));
    }
}
