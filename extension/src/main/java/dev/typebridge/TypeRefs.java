package dev.typebridge;

import dev.typebridge.internal.type.Types;
import io.leangen.geantyref.GenericTypeReflector;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedTypeVariable;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** The reflection behind {@link TypeRef}. */
final class TypeRefs {

    static final String NO_TYPE = "The type is null";

    private TypeRefs() {}

    static AnnotatedType argumentOf(Class<?> subclass) {
        if (subclass.getSuperclass() == TypeRef.class
                && subclass.getAnnotatedSuperclass() instanceof AnnotatedParameterizedType parameterized) {
            AnnotatedType argument = parameterized.getAnnotatedActualTypeArguments()[0];
            if (!(argument instanceof AnnotatedTypeVariable)) {
                return argument;
            }
        }
        throw new DeclarationException(subclass.getName()
                + " does not say which type it refers to. Write a concrete type: new TypeRef<List<Long>>() {}.");
    }

    /** Reduces a wildcard or a variable to what it is known to be. */
    static AnnotatedType bound(AnnotatedType type) {
        if (type instanceof io.leangen.geantyref.AnnotatedCaptureType capture) {
            AnnotatedType wildcard = bound(capture.getAnnotatedWildcardType());
            return wildcard.getType() == Object.class ? erased(capture.getAnnotatedTypeVariable()) : wildcard;
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
            AnnotatedType[] bounds = lower.length > 0 ? lower : wildcard.getAnnotatedUpperBounds();
            return bounds.length > 0 ? bound(bounds[0]) : GenericTypeReflector.annotate(Object.class);
        }
        // A variable is erased because its bound may mention it again: E extends Enum<E>.
        return type instanceof AnnotatedTypeVariable ? erased(type) : type;
    }

    private static AnnotatedType erased(AnnotatedType type) {
        return GenericTypeReflector.annotate(GenericTypeReflector.erase(type.getType()));
    }

    static AnnotatedType resolve(AnnotatedType member, AnnotatedType owner) {
        if (member.getType() instanceof Class<?>) {
            return member;
        }
        // GeAnTyRef would erase every member of a raw type, List<String> too.
        return GenericTypeReflector.resolveType(
                Types.withoutWildcardsOverVariables(member),
                owner.getType() instanceof Class<?> raw && raw.getTypeParameters().length > 0
                        ? GenericTypeReflector.annotate(GenericTypeReflector.addWildcardParameters(raw))
                        : owner);
    }

    static List<TypeRef<?>> partsOf(AnnotatedType type) {
        if (type instanceof AnnotatedArrayType array) {
            return List.of(TypeRef.of(array.getAnnotatedGenericComponentType()));
        }
        if (type.getType() instanceof Class<?> raw && raw.isArray()) {
            return List.of(TypeRef.of(raw.getComponentType()));
        }
        if (type instanceof AnnotatedParameterizedType parameterized) {
            return Stream.of(parameterized.getAnnotatedActualTypeArguments())
                    .<TypeRef<?>>map(TypeRef::of)
                    .toList();
        }
        return List.of();
    }

    /** GeAnTyRef copies a class's own annotations to each use of it, where they do not belong. */
    @SuppressWarnings("ReferenceEquality")
    static List<Annotation> annotationsOf(AnnotatedType type) {
        List<Annotation> own = new ArrayList<>(0);
        for (Annotation annotation : type.getAnnotations()) {
            if (GenericTypeReflector.erase(type.getType()).getAnnotation(annotation.annotationType()) != annotation) {
                own.add(annotation);
            }
        }
        return List.copyOf(own);
    }

    static List<Annotation> propagatedFrom(RecordComponent component) {
        try {
            Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
            return merge(
                    List.of(field.getAnnotations()),
                    List.of(component.getAccessor().getAnnotations()));
        } catch (NoSuchFieldException e) {
            throw new LinkageError("A record has a field for each component", e);
        }
    }

    /** Of two annotations of one type, keeps the one in {@code first}. */
    static List<Annotation> merge(List<Annotation> first, List<Annotation> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        Map<Class<?>, Annotation> merged = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream())
                .forEach(annotation -> merged.putIfAbsent(annotation.annotationType(), annotation));
        return List.copyOf(merged.values());
    }

    /** Searches breadth first, so a direct annotation beats a meta-annotation. */
    static <A extends Annotation> Optional<A> find(List<Annotation> annotations, Class<A> wanted) {
        Queue<Annotation> queue = new ArrayDeque<>(annotations);
        Set<Class<?>> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Annotation annotation = queue.remove();
            if (wanted.isInstance(annotation)) {
                return Optional.of(wanted.cast(annotation));
            }
            if (seen.add(annotation.annotationType())) {
                Collections.addAll(queue, annotation.annotationType().getAnnotations());
            }
        }
        return Optional.empty();
    }

    static int hash(Class<?> raw, List<Annotation> annotations, List<TypeRef<?>> parts) {
        return (raw.hashCode() * 31 + annotations.hashCode()) * 31 + parts.hashCode();
    }
}
