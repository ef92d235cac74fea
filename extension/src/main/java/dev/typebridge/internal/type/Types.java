package dev.typebridge.internal.type;

import dev.typebridge.TypeRef;
import io.leangen.geantyref.GenericTypeReflector;
import io.leangen.geantyref.TypeFactory;
import io.leangen.geantyref.TypeVisitor;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedTypeVariable;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about types that several packages ask. */
public final class Types {

    public static final TypeRef<String> STRING = TypeRef.of(String.class);

    /** Reflection lists methods and constructors in an order that changes from one start of the JVM to the next. */
    public static final Comparator<Executable> MEMBER_ORDER =
            (one, other) -> one.getName().equals(other.getName())
                    ? one.toString().compareTo(other.toString())
                    : one.getName().compareTo(other.getName());

    private Types() {}

    /** Gives the class, with a primitive replaced by its wrapper. */
    public static Class<?> boxed(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return raw.isPrimitive() ? (Class<?>) GenericTypeReflector.box(raw) : raw;
    }

    /** Tells whether a format annotation on this type is meant for its elements. */
    public static boolean isContainer(Class<?> type) {
        return type.isArray()
                || type == Iterable.class
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || BaseStream.class.isAssignableFrom(type)
                || emptyOptional(type) != null;
    }

    /** Gives the empty value of {@code Optional} or one of its primitive forms, and null for every other type. */
    @SuppressWarnings("OptionalAssignedToNull")
    public static @Nullable Object emptyOptional(Class<?> type) {
        if (type == Optional.class) {
            return Optional.empty();
        }
        if (type == OptionalInt.class) {
            return OptionalInt.empty();
        }
        if (type == OptionalLong.class) {
            return OptionalLong.empty();
        }
        return type == OptionalDouble.class ? OptionalDouble.empty() : null;
    }

    /** Gives the zero of a primitive type, and null for every other type. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    /** Gives what stands for no value without being null: a primitive's zero, or an empty optional. Else gives null. */
    public static @Nullable Object nothing(Class<?> type) {
        return type.isPrimitive() ? zero(type) : emptyOptional(type);
    }

    /** Tells whether a class is part of the JDK. */
    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null
                || loader.equals(ClassLoader.getPlatformClassLoader())
                || (type.getModule().isNamed() && type.getModule().getName().startsWith("jdk."));
    }

    /** Tells whether a declared type fits so many classes that only the value can tell how it converts. */
    public static boolean saysNothing(Class<?> type) {
        return type == Object.class || type == Serializable.class || type == Comparable.class;
    }

    /** Tells whether a member is meant for all who can see its class: public, or not private in a class that is not. */
    public static boolean isOffered(Member member) {
        int owner = member.getDeclaringClass().getModifiers();
        return Modifier.isPublic(member.getModifiers())
                || (!Modifier.isPublic(owner) && !Modifier.isPrivate(member.getModifiers()));
    }

    /** Tells whether every value of the second type is one of the first, type arguments considered. */
    public static boolean isSubtype(TypeRef<?> supertype, TypeRef<?> type) {
        Class<?> raw = boxed(supertype);
        if (!raw.isAssignableFrom(boxed(type))) {
            return false;
        }
        if (raw.isArray()) {
            return isSubtype(supertype.componentType(), type.componentType());
        }
        return !(supertype.type() instanceof ParameterizedType)
                || IntStream.range(0, raw.getTypeParameters().length)
                        .allMatch(i -> isSubtype(supertype.typeArgument(raw, i), type.typeArgument(raw, i)));
    }

    /** Tells whether two types have the same values, whatever their annotations. */
    public static boolean isSame(TypeRef<?> one, TypeRef<?> other) {
        return isSubtype(one, other) && isSubtype(other, one);
    }

    /** Tells whether a type is free of type variables. */
    public static boolean isConcrete(Type type) {
        if (type instanceof ParameterizedType parameterized) {
            return Stream.of(parameterized.getActualTypeArguments()).allMatch(Types::isConcrete);
        }
        if (type instanceof WildcardType wildcard) {
            return Stream.concat(Stream.of(wildcard.getUpperBounds()), Stream.of(wildcard.getLowerBounds()))
                    .allMatch(Types::isConcrete);
        }
        return type instanceof GenericArrayType array
                ? isConcrete(array.getGenericComponentType())
                : type instanceof Class<?>;
    }

    /** Gives a generic class as it declares itself, so that what depends on a variable shows as not concrete. */
    public static Type withOwnVariables(Class<?> type) {
        return type.getTypeParameters().length == 0
                ? GenericTypeReflector.addWildcardParameters(type)
                : TypeFactory.parameterizedClass(type, type.getTypeParameters());
    }

    /** Writes {@code T} for {@code ? extends T} and {@code ? super T}, in which GeAnTyRef refuses to fill it in. */
    public static AnnotatedType withoutWildcardsOverVariables(AnnotatedType type) {
        return GenericTypeReflector.transform(type, new TypeVisitor() {
            @Override
            protected AnnotatedType visitWildcardType(AnnotatedWildcardType wildcard) {
                return Stream.of(wildcard.getAnnotatedLowerBounds(), wildcard.getAnnotatedUpperBounds())
                        .flatMap(Stream::of)
                        .filter(AnnotatedTypeVariable.class::isInstance)
                        .findFirst()
                        .orElseGet(() -> super.visitWildcardType(wildcard));
            }

            @Override
            protected AnnotatedType visitVariable(AnnotatedTypeVariable variable) {
                return variable;
            }
        });
    }

    /** Gives a key that a method shares with those that it overrides or implements, as members of the given class. */
    public static List<Object> signature(Method method, Class<?> owner) {
        if (method.getDeclaringClass() == owner && owner.getTypeParameters().length == 0) {
            return List.of(method.getName(), List.of(method.getParameterTypes()));
        }
        TypeRef<?> type = TypeRef.of(owner);
        return List.of(
                method.getName(),
                Stream.of(method.getAnnotatedParameterTypes())
                        .map(parameter -> type.resolve(parameter).rawType())
                        .toList());
    }

    /** Gives the methods that a class declares, in an order that does not depend on the JVM. */
    public static List<Method> methodsInOrder(Class<?> owner) {
        Method[] methods = owner.getDeclaredMethods();
        Arrays.sort(methods, MEMBER_ORDER);
        return List.of(methods);
    }

    /** Adds annotations to a type. Of two of one annotation type, the one that the type has stays. */
    public static <T> TypeRef<T> annotate(TypeRef<T> type, Collection<? extends Annotation> more) {
        Map<Class<?>, Annotation> merged = new LinkedHashMap<>();
        for (Annotation annotation : type.annotations()) {
            merged.put(annotation.annotationType(), annotation);
        }
        for (Annotation annotation : more) {
            merged.putIfAbsent(annotation.annotationType(), annotation);
        }
        return type.withAnnotations(merged.values());
    }

    /** Resolves a parameter's type in the type that has it, and adds the parameter's annotations. */
    public static TypeRef<?> ofParameter(TypeRef<?> owner, Parameter parameter) {
        return annotate(owner.resolve(parameter.getAnnotatedType()), List.of(parameter.getAnnotations()));
    }

    /** Gives a type the annotations of a property's other declarations, also those inside the same type. */
    public static TypeRef<?> merge(TypeRef<?> own, Stream<TypeRef<?>> others) {
        List<TypeRef<?>> all = Stream.concat(Stream.of(own), others).toList();
        TypeRef<?> plain = TypeRef.of(own.type());
        TypeRef<?> richest = all.stream()
                .<TypeRef<?>>map(each -> each.withAnnotations(List.of()))
                .filter(each -> each.type().equals(own.type()) && !each.equals(plain))
                .findFirst()
                .orElse(own.withAnnotations(List.of()));
        return annotate(
                richest,
                all.stream().flatMap(each -> each.annotations().stream()).toList());
    }

    /** Gives a class and all its supertypes, the nearest first and {@code Object} last. */
    public static List<Class<?>> hierarchy(Class<?> type) {
        Set<Class<?>> found = new LinkedHashSet<>();
        Queue<Class<?>> queue = new ArrayDeque<>(List.of(type));
        while (!queue.isEmpty()) {
            Class<?> next = queue.remove();
            if (next != Object.class && found.add(next)) {
                if (next.getSuperclass() != null) {
                    queue.add(next.getSuperclass());
                }
                Collections.addAll(queue, next.getInterfaces());
            }
        }
        found.add(Object.class);
        return List.copyOf(found);
    }

    /** Tells whether a class can be loaded, as an optional API may not be. */
    public static boolean isPresent(String className) {
        try {
            Class<?> found = Class.forName(className, false, Types.class.getClassLoader());
            // On the module path the API may be on the class path, which a named module does not read by itself.
            Types.class.getModule().addReads(found.getModule());
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}
