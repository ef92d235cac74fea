package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out which container a {@code @Delimiter} belongs to, and refuses one that belongs to none. */
final class Delimiters implements ConverterFactory {

    /** Marks an element whose delimiter is its container's, seen again on an array's component or a meta-annotation. */
    @Retention(RetentionPolicy.RUNTIME)
    private @interface Taken {}

    @Taken
    private static final class Marked {}

    private static final List<Annotation> TAKEN = List.of(Marked.class.getAnnotations());

    /** Gives the delimiter that was declared for this very type. */
    static Optional<String> of(TypeRef<?> type) {
        return type.annotations().containsAll(TAKEN)
                ? Optional.empty()
                : written(type).map(Delimiter::value);
    }

    /** Java takes the annotation in {@code @Delimiter int[]} to be about {@code int}. */
    private static Optional<Delimiter> written(TypeRef<?> type) {
        Optional<Delimiter> own = type.annotation(Delimiter.class);
        if (own.isPresent() || !type.rawType().isArray()) {
            return own;
        }
        Class<?> component = type.componentType().rawType();
        return component.isArray() || !Types.isContainer(component) ? written(type.componentType()) : own;
    }

    /** Gives the element of a sequence all annotations of that sequence but its delimiter. */
    static TypeRef<?> element(TypeRef<?> sequence, TypeRef<?> declared) {
        TypeRef<?> element = ElementTypes.inheriting(
                declared,
                sequence.annotations().stream()
                        .filter(annotation -> !(annotation instanceof Delimiter || annotation instanceof Taken))
                        .toList());
        Optional<Delimiter> own = written(declared);
        boolean isOwn = own.isPresent() && !(sequence.rawType().isArray() && own.equals(written(sequence)));
        return isOwn || written(element).isEmpty() ? element : Types.annotate(element, TAKEN);
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        check(source, target);
        check(target, source);
        return null;
    }

    private static void check(TypeRef<?> text, TypeRef<?> annotated) {
        String delimiter = text.rawType() == String.class ? of(annotated).orElse(null) : null;
        if (delimiter == null) {
            return;
        }
        if (delimiter.isEmpty() || delimiter.contains("\"")) {
            throw new DeclarationException("@Delimiter on " + annotated + " must not be empty or hold a double quote,"
                    + " which protects an item. Name the separator, as in @Delimiter(\"|\").");
        }
        if (SequencesAsText.isOneValue(annotated)) {
            throw new DeclarationException("@Delimiter cannot split " + annotated + ", whose text is one value."
                    + " Declare a List of the wrapper type, or remove the annotation.");
        }
        if (!Types.isContainer(annotated.rawType())) {
            throw new DeclarationException("@Delimiter cannot split " + annotated + ". It applies to arrays,"
                    + " collections and streams: change the type, or remove the annotation.");
        }
    }
}
