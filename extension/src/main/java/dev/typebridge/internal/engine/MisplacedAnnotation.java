package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** Refuses a format annotation that no earlier step has used, which the later steps would silently ignore. */
public record MisplacedAnnotation(Class<? extends Annotation> annotation, String supportedTypes)
        implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        check(source, target);
        check(target, source);
        return null;
    }

    private void check(TypeRef<?> text, TypeRef<?> annotated) {
        boolean passesItOn = Types.isContainer(annotated.rawType()) || annotated.rawType() == Object.class;
        if (text.rawType() == String.class
                && !passesItOn
                && annotated.annotation(annotation).isPresent()) {
            throw new DeclarationException("@" + annotation.getSimpleName() + " cannot format " + annotated
                    + ". It applies to " + supportedTypes + ": change the type, or remove the annotation.");
        }
    }
}
