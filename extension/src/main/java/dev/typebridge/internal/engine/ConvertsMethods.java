package dev.typebridge.internal.engine;

import dev.typebridge.Converts;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds and checks the {@code @Converts} methods of a class. */
public final class ConvertsMethods {

    private ConvertsMethods() {}

    /** Gives the marked methods, inherited ones included. A method and those that it overrides count once. */
    public static List<Method> of(Class<?> type) {
        Map<List<Object>, Method> bySignature = new LinkedHashMap<>();
        for (Class<?> owner : Types.hierarchy(type)) {
            Stream.of(owner.getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Converts.class) && !method.isBridge())
                    .sorted(Comparator.comparing(Method::toString))
                    .forEach(method -> bySignature.putIfAbsent(Types.signature(method, type), method));
        }
        return List.copyOf(bySignature.values());
    }

    static Pair typesOf(Method method, Class<?> owner) {
        if (method.getParameterCount() != 1 || method.getReturnType() == void.class) {
            throw new DeclarationException("a @Converts method takes one parameter and returns the converted value,"
                    + " as in Sku parse(String text).");
        }
        if (Modifier.isPrivate(method.getModifiers())) {
            throw new DeclarationException("a @Converts method cannot be private, since a bean's proxy would not pass"
                    + " the call on. Remove the modifier.");
        }
        Type declaring = Types.withOwnVariables(owner);
        Type source = GenericTypeReflector.resolveType(method.getGenericParameterTypes()[0], declaring);
        Type target = GenericTypeReflector.resolveType(method.getGenericReturnType(), declaring);
        if (!Types.isConcrete(source) || !Types.isConcrete(target)) {
            throw new DeclarationException("a @Converts method cannot have a type variable in its types. Name concrete"
                    + " types, or write a FamilyConverter or a ConverterFactory.");
        }
        return new Pair(TypeRef.of(source), TypeRef.of(target));
    }
}
