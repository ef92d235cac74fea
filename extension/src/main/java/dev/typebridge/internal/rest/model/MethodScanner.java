package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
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

/** Finds the resource methods of a class, by the specification's rules for inherited annotations. */
final class MethodScanner {

    private MethodScanner() {}

    static Map<List<Object>, ResourceMethod> of(Class<?> type) {
        Map<List<Object>, List<Method>> overriding = new LinkedHashMap<>();
        List<Class<?>> owners = new ArrayList<>(Types.hierarchy(type));
        owners.sort(Comparator.comparing(Class::isInterface));
        for (Class<?> owner : owners) {
            for (Method method : Types.isJdk(owner) ? List.<Method>of() : Types.methodsInOrder(owner)) {
                if (Modifier.isPublic(method.getModifiers()) && !method.isBridge()) {
                    overriding
                            .computeIfAbsent(Types.signature(method, type), key -> new ArrayList<>())
                            .add(method);
                }
            }
        }
        Map<List<Object>, ResourceMethod> methods = new LinkedHashMap<>();
        TypeRef<?> resource = TypeRef.of(type);
        for (Map.Entry<List<Object>, List<Method>> entry : overriding.entrySet()) {
            for (Method method : entry.getValue()) {
                if (hasVerb(method) || method.isAnnotationPresent(Path.class)) {
                    methods.put(entry.getKey(), read(resource, method, entry.getValue()));
                    break;
                }
            }
        }
        return Collections.unmodifiableMap(methods);
    }

    private static boolean hasVerb(Method method) {
        for (Annotation annotation : method.getAnnotations()) {
            if (annotation.annotationType().isAnnotationPresent(HttpMethod.class)) {
                return true;
            }
        }
        return false;
    }

    private static ResourceMethod read(TypeRef<?> owner, Method annotated, List<Method> declarations) {
        Class<?> type = owner.rawType();
        boolean encoded = annotated.isAnnotationPresent(Encoded.class)
                || annotated.getDeclaringClass().isAnnotationPresent(Encoded.class)
                || type.isAnnotationPresent(Encoded.class);
        List<ParamDeclaration> parameters = new ArrayList<>();
        // A Parameter would parse the annotations of the whole method again each time that it is asked.
        List<TypeRef<?>> types = parameterTypes(owner, annotated);
        for (Method other : declarations) {
            if (!other.equals(annotated)) {
                List<TypeRef<?>> there = parameterTypes(owner, other);
                for (int i = 0; i < types.size(); i++) {
                    types.set(i, withFormatsOf(there.get(i), types.get(i)));
                }
            }
        }
        Parameter[] declared = annotated.getParameters();
        for (int i = 0; i < declared.length; i++) {
            Parameter parameter = declared[i];
            parameters.add(MemberScanner.declare(
                    ParameterStyles.withStyleOn(annotated, ParamSpec.of(types.get(i), encoded)),
                    ParamDeclaration.Site.PARAMETER,
                    parameter.getName(),
                    MemberScanner.placeOf(parameter, i, type.getName() + "." + annotated.getName()),
                    null,
                    Set.of()));
        }
        return new ResourceMethod(
                annotated, List.copyOf(parameters), hasVerb(annotated) ? null : subResourceOf(owner, annotated));
    }

    private static Class<?> subResourceOf(TypeRef<?> owner, Method locator) {
        TypeRef<?> returned = owner.resolve(locator.getAnnotatedReturnType());
        return returned.rawType() == Class.class
                ? returned.typeArgument(Class.class, 0).rawType()
                : returned.rawType();
    }

    private static List<TypeRef<?>> parameterTypes(TypeRef<?> owner, Method method) {
        AnnotatedType[] types = method.getAnnotatedParameterTypes();
        Annotation[][] annotations = method.getParameterAnnotations();
        List<TypeRef<?>> all = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            all.add(Types.annotate(owner.resolve(types[i]), List.of(annotations[i])));
        }
        return all;
    }

    /** The runtime's annotations come from one declaration alone, while a format may sit on any. */
    private static TypeRef<?> withFormatsOf(TypeRef<?> there, TypeRef<?> type) {
        List<Annotation> all = Types.annotate(
                        type,
                        there.annotations().stream()
                                .filter(annotation ->
                                        !annotation.annotationType().getName().startsWith("jakarta.ws.rs."))
                                .toList())
                .annotations();
        boolean hasTypeUses = !type.withAnnotations(List.of()).equals(TypeRef.of(type.type()));
        return (hasTypeUses || !there.type().equals(type.type()) ? type : there).withAnnotations(all);
    }
}
