package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ParamSpec;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Says which parameters a runtime, or a provider of the application's, reads without Typebridge. */
public interface RuntimeParams {

    /** For the time before a runtime has shown itself. */
    RuntimeParams UNKNOWN = (raw, generic, annotations) -> false;

    /** Asks the application's own providers whether they convert a type. Typebridge's provider may be asked too. */
    boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations);

    /** Tells whether the runtime has its own way to read a parameter, which Typebridge must not replace. */
    default boolean reads(ParamSpec spec) {
        return false;
    }

    /** Tells whether the runtime might fill a parameter that nothing else can. */
    default boolean mayRead(ParamSpec spec) {
        return false;
    }

    /** Gives the type to convert to, annotated so that its conventions are tried in the runtime's order. */
    default TypeRef<?> targetOf(ParamSpec spec) {
        return spec.type();
    }

    /** Gives the runtime's way to make a collection of strings, or of a type with {@code valueOf} or the like. */
    default VerbatimItems itemsOf(ParamSpec spec) {
        return new VerbatimItems(spec, null, null);
    }
}
