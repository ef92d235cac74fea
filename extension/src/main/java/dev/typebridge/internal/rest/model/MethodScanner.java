package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the resource methods of a class, by the specification's rules for inherited annotations. */
final class MethodScanner {

    private MethodScanner() {}

    static Map<List<Object>, ResourceMethod> of(Class<?> type) {
        Map<List<Object>, List<Method>> overriding = new LinkedHashMap<>();
        Types.hierarchy(type).stream()
                .filter(owner -> !Types.isJdk(owner))
                .sorted(Comparator.comparing(Class::isInterface))
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()).sorted(Comparator.comparing(Method::toString)))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
                .forEach(method -> overriding
                        .computeIfAbsent(Types.signature(method, type), key -> new ArrayList<>())
                        .add(method));
        Map<List<Object>, ResourceMethod> methods = new LinkedHashMap<>();
        overriding.forEach((signature, declarations) -> declarations.stream()
                .filter(method -> hasVerb(method) || method.isAnnotationPresent(Path.class))
                .findFirst()
                .ifPresent(annotated -> methods.put(signature, read(type, annotated, declarations))));
        return Collections.unmodifiableMap(methods);
    }

    private static boolean hasVerb(Method method) {
        return Stream.of(method.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(HttpMethod.class));
    }

    private static ResourceMethod read(Class<?> type, Method annotated, List<Method> declarations) {
        TypeRef<?> owner = TypeRef.of(type);
        boolean encoded = annotated.isAnnotationPresent(Encoded.class)
                || annotated.getDeclaringClass().isAnnotationPresent(Encoded.class)
                || type.isAnnotationPresent(Encoded.class);
        List<Declaration> parameters = new ArrayList<>();
        for (int i = 0; i < annotated.getParameterCount(); i++) {
            Parameter parameter = annotated.getParameters()[i];
            parameters.add(MemberScanner.declare(
                    Slot.of(parameterType(owner, annotated, declarations, i), encoded),
                    Declaration.Site.PARAMETER,
                    parameter.getName(),
                    MemberScanner.placeOf(parameter, i, type.getName() + "." + annotated.getName()),
                    Set.of()));
        }
        TypeRef<?> returned = owner.resolve(annotated.getAnnotatedReturnType());
        Class<?> subResource = returned.rawType() == Class.class
                ? returned.typeArgument(Class.class, 0).rawType()
                : returned.rawType();
        return new ResourceMethod(annotated, List.copyOf(parameters), hasVerb(annotated) ? null : subResource);
    }

    /** The runtime's annotations come from one declaration alone, while a format may sit on any. */
    private static TypeRef<?> parameterType(TypeRef<?> owner, Method annotated, List<Method> declarations, int index) {
        TypeRef<?> type = MemberScanner.typeOf(owner, annotated.getParameters()[index]);
        for (Method other : declarations) {
            TypeRef<?> there = MemberScanner.typeOf(owner, other.getParameters()[index]);
            List<Annotation> all = Types.annotate(
                            type,
                            there.annotations().stream()
                                    .filter(annotation -> !annotation
                                            .annotationType()
                                            .getName()
                                            .startsWith("jakarta.ws.rs."))
                                    .toList())
                    .annotations();
            boolean hasTypeUses = !type.withAnnotations(List.of()).equals(TypeRef.of(type.type()));
            type = (hasTypeUses || !there.type().equals(type.type()) ? type : there).withAnnotations(all);
        }
        return type;
    }
}
