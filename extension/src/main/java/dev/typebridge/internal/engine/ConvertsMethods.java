package dev.typebridge.internal.engine;

import dev.typebridge.Converts;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds and checks the {@code @Converts} methods of a class. */
public final class ConvertsMethods {

    private ConvertsMethods() {}

    /** Gives the marked methods, inherited ones included. A method and those that it overrides count once. */
    public static List<Method> of(Class<?> type) {
        Map<List<Object>, Method> bySignature = new LinkedHashMap<>();
        for (Class<?> owner : Types.hierarchy(type)) {
            for (Method method : hasMarked(owner) ? Types.methodsInOrder(owner) : List.<Method>of()) {
                if (method.isAnnotationPresent(Converts.class) && !method.isBridge()) {
                    bySignature.putIfAbsent(Types.signature(method, type), method);
                }
            }
        }
        return List.copyOf(bySignature.values());
    }

    /** Every bean of an application is asked about, and few have any. */
    private static boolean hasMarked(Class<?> owner) {
        if (!Types.isJdk(owner)) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.isAnnotationPresent(Converts.class)) {
                    return true;
                }
            }
        }
        return false;
    }

    static TypePair typesOf(Method method, Class<?> owner) {
        if (method.getParameterCount() != 1 || method.getReturnType() == void.class) {
            throw new DeclarationException("a @Converts method takes one parameter and returns the converted value,"
                    + " as in Sku parse(String text).");
        }
        if (Modifier.isPrivate(method.getModifiers())) {
            throw new DeclarationException("a @Converts method cannot be private, since a bean's proxy would not pass"
                    + " the call on. Remove the modifier.");
        }
        Type source = resolve(method.getGenericParameterTypes()[0], owner);
        Type target = resolve(method.getGenericReturnType(), owner);
        if (!Types.isConcrete(source) || !Types.isConcrete(target)) {
            throw new DeclarationException("a @Converts method cannot have a type variable in its types. Name concrete"
                    + " types, or write a FamilyConverter or a ConverterFactory.");
        }
        return new TypePair(TypeRef.of(source), TypeRef.of(target));
    }

    private static Type resolve(Type type, Class<?> owner) {
        if (type instanceof Class<?>) {
            return type;
        }
        Type plain = Types.withoutWildcardsOverVariables(GenericTypeReflector.annotate(type))
                .getType();
        return GenericTypeReflector.resolveType(plain, Types.withOwnVariables(owner));
    }
}
