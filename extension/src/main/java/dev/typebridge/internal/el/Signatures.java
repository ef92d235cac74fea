package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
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
                                : Types.ofParameter(TypeRef.of(owner), parameter))
                .toList();
    }

    /** As in binding, a property's annotations may sit on its setter, its field or its getter. */
    private static TypeRef<?> asProperty(TypeRef<?> parameter, Method setter, Class<?> owner) {
        String name = setter.getName().substring(3);
        PropertyScan scan = PropertyScan.of(owner).without(Signatures::isGenerated);
        Stream<PropertyMember> fields = scan.fields().filter(field -> field.isNamed(name, ""));
        Stream<PropertyMember> getters =
                scan.methods().filter(getter -> getter.name().equals("get" + name) && getter.parameterCount() == 0);
        Stream<TypeRef<?>> others = Stream.concat(fields, getters)
                .<TypeRef<?>>map(member -> member.typeIn(TypeRef.of(owner)))
                .filter(other -> other.type().equals(parameter.type()));
        return Types.merge(Types.annotate(parameter, List.of(setter.getAnnotations())), others);
    }

    /**
     * A bean's proxy overrides a method without its generic types and annotations. Gives empty for a bridge to a method
     * with narrower parameters, which is listed itself.
     */
    private static Optional<Method> asWritten(Method method) {
        List<Method> named = Types.hierarchy(method.getDeclaringClass()).stream()
                .filter(type -> !isGenerated(type))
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

    private static boolean isGenerated(Class<?> type) {
        return type.isSynthetic() || Proxy.isProxyClass(type);
    }
}
