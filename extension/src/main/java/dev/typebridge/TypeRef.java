package dev.typebridge;

import io.leangen.geantyref.GenericTypeReflector;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A generic type together with its annotations, those on its type arguments included. Immutable; two are equal when
 * their types and annotations are.
 *
 * <pre>{@code
 * new TypeRef<List<Long>>() {}
 * TypeRef.of(Order.class.getDeclaredField("placed"))
 * }</pre>
 *
 * A wildcard or a type variable stands for its bound.
 *
 * @param <T> the type
 */
public abstract class TypeRef<T> {

    private final AnnotatedType annotated;
    private final Class<?> raw;
    private final List<Annotation> annotations;
    private final List<TypeRef<?>> parts;
    /** Worked out at first use, since hashing annotations is slow. Racing threads agree. */
    private int hash;

    /** Captures the type argument of an anonymous subclass. */
    protected TypeRef() {
        this.annotated = TypeRefs.argumentOf(getClass());
        this.raw = GenericTypeReflector.erase(annotated.getType());
        this.annotations = TypeRefs.annotationsOf(annotated);
        this.parts = TypeRefs.partsOf(annotated);
    }

    private TypeRef(AnnotatedType type, List<Annotation> annotations) {
        this.annotated = type;
        this.raw = GenericTypeReflector.erase(type.getType());
        this.annotations = annotations;
        this.parts = TypeRefs.partsOf(type);
    }

    private TypeRef(TypeRef<?> type, List<Annotation> annotations) {
        this.annotated = type.annotated;
        this.raw = type.raw;
        this.annotations = annotations;
        this.parts = type.parts;
    }

    /**
     * Refers to a class.
     *
     * @param <T> the type
     * @param type the class
     * @return a reference with no annotations
     */
    public static <T> TypeRef<T> of(Class<T> type) {
        return new Plain<>(GenericTypeReflector.annotate(Objects.requireNonNull(type, TypeRefs.NO_TYPE)), List.of());
    }

    /**
     * Refers to a generic type.
     *
     * @param type the type
     * @return a reference with no annotations
     */
    public static TypeRef<?> of(Type type) {
        return of(GenericTypeReflector.annotate(Objects.requireNonNull(type, TypeRefs.NO_TYPE)));
    }

    /**
     * Refers to a use of a type.
     *
     * @param type the type
     * @return a reference with its type-use annotations
     */
    public static TypeRef<?> of(AnnotatedType type) {
        AnnotatedType bound = TypeRefs.bound(type);
        return new Plain<>(bound, TypeRefs.merge(TypeRefs.annotationsOf(type), TypeRefs.annotationsOf(bound)));
    }

    /**
     * Refers to the type of a field.
     *
     * @param field the field
     * @return a reference with the annotations of the field and of its type
     */
    public static TypeRef<?> of(Field field) {
        return declared(field, field.getAnnotatedType());
    }

    /**
     * Refers to the type of a parameter.
     *
     * @param parameter the parameter
     * @return a reference with the annotations of the parameter and of its type
     */
    public static TypeRef<?> of(Parameter parameter) {
        return declared(parameter, parameter.getAnnotatedType());
    }

    /**
     * Refers to the type of a record component.
     *
     * @param component the component
     * @return a reference with every annotation written on it, also those that Java moves to its field or accessor
     */
    public static TypeRef<?> of(RecordComponent component) {
        TypeRef<?> type = declared(component, component.getAnnotatedType());
        return type.withAnnotations(TypeRefs.merge(type.annotations, TypeRefs.propagatedFrom(component)));
    }

    private static TypeRef<?> declared(AnnotatedElement declaration, AnnotatedType annotatedType) {
        TypeRef<?> type = of(annotatedType);
        return type.withAnnotations(TypeRefs.merge(List.of(declaration.getAnnotations()), type.annotations));
    }

    /**
     * Gives the generic type.
     *
     * @return the type, without annotations
     */
    public final Type type() {
        return annotated.getType();
    }

    /**
     * Gives the class of the type.
     *
     * @return the erasure; a primitive stays one
     */
    @SuppressWarnings("unchecked")
    public final Class<? super T> rawType() {
        return (Class<? super T>) raw;
    }

    /**
     * Gives the annotations.
     *
     * @return those on the declaration and on the outermost type, unmodifiable
     */
    public final List<Annotation> annotations() {
        return annotations;
    }

    /**
     * Finds an annotation, written directly or as a meta-annotation.
     *
     * @param <A> the annotation type
     * @param annotationType its class
     * @return the nearest one, or empty
     */
    public final <A extends Annotation> Optional<A> annotation(Class<A> annotationType) {
        return TypeRefs.find(annotations, annotationType);
    }

    /**
     * Gives a type argument as a supertype sees it: {@code typeArgument(Iterable.class, 0)} of {@code List<Long>} is
     * {@code Long}.
     *
     * @param supertype this type's class, or a generic supertype of it
     * @param index the position among that class's type parameters
     * @return the argument with its own annotations; for a raw type, the parameter's bound
     * @throws IllegalArgumentException if there is no such supertype or parameter
     */
    public final TypeRef<?> typeArgument(Class<?> supertype, int index) {
        TypeVariable<? extends Class<?>>[] variables = supertype.getTypeParameters();
        if (!supertype.isAssignableFrom(raw) || index < 0 || index >= variables.length) {
            throw new IllegalArgumentException(this + " has no type argument " + index + " as " + supertype.getName());
        }
        if (supertype == raw && !parts.isEmpty()) {
            return parts.get(index);
        }
        return resolve(GenericTypeReflector.annotate(variables[index]));
    }

    /**
     * Gives the type of an array's elements.
     *
     * @return that type, with its own annotations
     * @throws IllegalStateException if this is no array
     */
    public final TypeRef<?> componentType() {
        if (!raw.isArray()) {
            throw new IllegalStateException(this + " is not an array");
        }
        return parts.get(0);
    }

    /**
     * Gives the type that a member has in this type: a field {@code T from} of {@code Range<LocalDate>} is a
     * {@code LocalDate}.
     *
     * @param memberType the declared type of a field, parameter or result of this type's class or of a supertype
     * @return that type with its variables filled in
     */
    public final TypeRef<?> resolve(AnnotatedType memberType) {
        TypeRef<?> resolved = of(TypeRefs.resolve(memberType, annotated));
        // A wildcard may say less than the bound of the variable that it fills.
        return GenericTypeReflector.erase(memberType.getType()).isAssignableFrom(resolved.raw)
                ? resolved
                : of(memberType);
    }

    /**
     * Replaces the annotations of the outermost type.
     *
     * @param replacement the new annotations
     * @return a reference to the same type, which holds on to no anonymous class
     */
    public final TypeRef<T> withAnnotations(Collection<? extends Annotation> replacement) {
        List<Annotation> copy = List.copyOf(replacement);
        return this instanceof Plain<T> && isSameList(copy) ? this : new Plain<>(this, copy);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isSameList(List<Annotation> other) {
        return other == annotations;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof TypeRef<?> that
                        && raw == that.raw
                        && annotations.equals(that.annotations)
                        && parts.equals(that.parts));
    }

    @Override
    public final int hashCode() {
        int known = hash;
        if (known == 0) {
            known = TypeRefs.hash(raw, annotations, parts);
            hash = known;
        }
        return known;
    }

    /** Gives the type as source code would, with simple names and without annotations. */
    @Override
    public final String toString() {
        if (raw.isArray()) {
            return parts.get(0) + "[]";
        }
        String name = raw.getSimpleName().isEmpty() ? raw.getName() : raw.getSimpleName();
        return parts.isEmpty()
                ? name
                : parts.stream().map(TypeRef::toString).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static final class Plain<T> extends TypeRef<T> {
        Plain(AnnotatedType type, List<Annotation> annotations) {
            super(type, annotations);
        }

        Plain(TypeRef<?> type, List<Annotation> annotations) {
            super(type, annotations);
        }
    }
}
