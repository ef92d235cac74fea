package dev.typebridge.internal.text;

import dev.typebridge.ConverterFactory;
import java.lang.annotation.Annotation;

/**
 * The factory behind a built-in format annotation. It declines a type that it cannot format; the engine then reports
 * the annotation as misplaced, unless the type is a container or one of the application's converters takes it.
 */
public interface FormatFactory extends ConverterFactory {

    Class<? extends Annotation> annotation();

    /** Completes the sentence "It applies to ...". */
    String supportedTypes();
}
