package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the classes that expressions meet declare. It belongs to one resolver, and so to one application. */
final class Signatures {

    private record Name(Class<?> owner, String name) {}

    /** Holds only names that exist, so no expression can make it grow. */
    private final Map<Name, List<Signature>> known = new ConcurrentHashMap<>();

    /** Gives the public methods of a name, or the constructors for {@code <init>}. */
    List<Signature> named(Class<?> owner, String name) {
        Name key = new Name(owner, name);
        List<Signature> found = known.get(key);
        if (found == null) {
            found = read(owner, name);
            if (!found.isEmpty()) {
                known.putIfAbsent(key, found);
            }
        }
        return found;
    }

    /** Gives the type that a property's setter takes, or null if there is none for the class. */
    @Nullable
    TypeRef<?> property(Class<?> owner, String name, Class<?> type) {
        return named(owner, "set" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)).stream()
                .filter(setter ->
                        setter.parameters().size() == 1 && setter.executable().getParameterTypes()[0] == type)
                .<TypeRef<?>>map(setter -> setter.parameters().get(0))
                .findFirst()
                .orElse(null);
    }

    private static List<Signature> read(Class<?> owner, String name) {
        if (name.equals("<init>")) {
            return Stream.of(owner.getConstructors())
                    .sorted(Types.MEMBER_ORDER)
                    .map(constructor -> new Signature(constructor, parametersOf(constructor, owner)))
                    .toList();
        }
        return Stream.of(owner.getMethods())
                .filter(method -> method.getName().equals(name))
                .sorted(Types.MEMBER_ORDER)
                .flatMap(method -> asWritten(method).map(written -> signatureOf(method, written, owner)).stream())
                .toList();
    }

    private static Signature signatureOf(Method method, Method written, Class<?> owner) {
        List<TypeRef<?>> parameters = parametersOf(written, owner);
        boolean isSetter = parameters.size() == 1 && method.getName().startsWith("set") && !Types.isJdk(owner);
        return new Signature(method, isSetter ? List.of(asProperty(parameters.get(0), written, owner)) : parameters);
    }

    private static List<TypeRef<?>> parametersOf(Executable written, Class<?> owner) {
        return Stream.of(written.getParameters())
                .<TypeRef<?>>map(parameter ->
                        // A list of "? super Sku" may hold anything.
                        parameter.getParameterizedType().getTypeName().contains("? super ")
                                ? TypeRef.of(parameter.getType())
                                : Types.annotate(
                                        TypeRef.of(owner).resolve(parameter.getAnnotatedType()),
                                        List.of(parameter.getAnnotations())))
                .toList();
    }

    /** As in binding, a property's annotations may sit on its setter, its field or its getter. */
    private static TypeRef<?> asProperty(TypeRef<?> parameter, Method setter, Class<?> owner) {
        String name = setter.getName().substring(3);
        Stream<TypeRef<?>> fields = declared(owner)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.getName().equalsIgnoreCase(name) && !Modifier.isStatic(field.getModifiers()))
                .map(field -> typeOf(field, field.getAnnotatedType(), owner));
        Stream<TypeRef<?>> getters = declared(owner)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(getter -> getter.getName().equals("get" + name) && getter.getParameterCount() == 0)
                .map(getter -> typeOf(getter, getter.getAnnotatedReturnType(), owner));
        TypeRef<?> merged = Types.annotate(parameter, List.of(setter.getAnnotations()));
        for (TypeRef<?> other : Stream.concat(fields, getters).toList()) {
            if (other.type().equals(parameter.type())) {
                // Only the type itself can carry those of List<@DateTimeFormat LocalDate>.
                TypeRef<?> base = hasInnerAnnotations(merged) ? merged : other.withAnnotations(merged.annotations());
                merged = Types.annotate(base, other.annotations());
            }
        }
        return merged;
    }

    private static boolean hasInnerAnnotations(TypeRef<?> type) {
        return !type.withAnnotations(List.of()).equals(TypeRef.of(type.type()));
    }

    private static TypeRef<?> typeOf(AnnotatedElement member, AnnotatedType type, Class<?> owner) {
        return Types.annotate(TypeRef.of(owner).resolve(type), List.of(member.getAnnotations()));
    }

    /**
     * A bean's proxy overrides a method without its generic types and annotations. Gives empty for a bridge to a method
     * with narrower parameters, which is listed itself.
     */
    private static Optional<Method> asWritten(Method method) {
        List<Method> named = declared(method.getDeclaringClass())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> !other.isBridge() && other.getName().equals(method.getName()))
                .toList();
        Optional<Method> same = named.stream()
                .filter(other -> Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .findFirst();
        if (same.isEmpty()) {
            return Optional.of(method);
        }
        List<Object> signature = Types.signature(same.get(), method.getDeclaringClass());
        boolean isNarrowed = named.subList(0, named.indexOf(same.get())).stream()
                .anyMatch(other ->
                        Types.signature(other, method.getDeclaringClass()).equals(signature));
        return isNarrowed ? Optional.empty() : same;
    }

    private static Stream<Class<?>> declared(Class<?> owner) {
        return Types.hierarchy(owner).stream().filter(type -> !type.isSynthetic() && !Proxy.isProxyClass(type));
    }
}
