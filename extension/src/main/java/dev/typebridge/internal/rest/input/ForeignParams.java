package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.File;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which parameters belong to the runtime or to the application's own providers. */
public final class ForeignParams {

    private final RuntimeParams runtime;
    private final OtherProviders others;

    public ForeignParams(RuntimeParams runtime) {
        this.runtime = runtime;
        this.others = new OtherProviders(runtime);
    }

    /** Tells whether this thread is asking the other providers, among which Typebridge's must then decline. */
    public boolean isAsking() {
        return others.areBeingAsked();
    }

    /** Tells whether somebody else reads the parameter, whatever converter Typebridge has for it. */
    boolean isTaken(ParamSpec spec) {
        return spec.name().isEmpty()
                || spec.type().annotations().stream()
                        .anyMatch(annotation -> ClassOrigins.KNOWN.isOfRuntime(annotation.annotationType()))
                || others.convert(spec);
    }

    /** Tells whether the runtime gives the parameter a meaning that a built-in converter would change. */
    boolean hasOwnMeaning(ParamSpec spec) {
        Class<?> type = spec.type().rawType();
        Class<?> element = spec.element().rawType();
        return type == byte[].class
                || type == char[].class
                || InputStream.class.isAssignableFrom(element)
                || ClassOrigins.KNOWN.isOfRuntime(element)
                || (spec.source() == Source.FORM && (element == File.class || element == java.nio.file.Path.class))
                // A form's values cannot be had again as they were encoded, so the runtime collects them.
                || (spec.source() == Source.FORM && spec.encoded() && element != type && type != Optional.class)
                || (element.getName().startsWith("jakarta.") && element != MultivaluedMap.class)
                || runtime.reads(spec);
    }

    /** Tells whether the runtime might read a parameter that Typebridge cannot. */
    boolean mayBeRead(ParamSpec spec) {
        Class<?> element = spec.element().rawType();
        boolean isSpecShape = spec.layers().stream()
                .map(TypeRef::rawType)
                .allMatch(layer -> layer == element || layer.isArray() || Types.isJdk(layer));
        return (isSpecShape && SpecConventions.of(element).isPresent())
                || Stream.of(element.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().startsWith("jakarta.xml.bind."))
                || runtime.mayRead(spec);
    }
}
