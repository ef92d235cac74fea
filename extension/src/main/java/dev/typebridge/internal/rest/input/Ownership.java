package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.File;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which slots belong to the runtime or to the application's own providers. */
public final class Ownership {

    private final RuntimeParams runtime;
    private final OtherProviders others;

    public Ownership(RuntimeParams runtime) {
        this.runtime = runtime;
        this.others = new OtherProviders(runtime);
    }

    /** Tells whether this thread is asking the other providers, among which Typebridge's must then decline. */
    public boolean isAsking() {
        return others.areBeingAsked();
    }

    /** Tells whether somebody else reads the slot, whatever converter Typebridge has for it. */
    boolean isTaken(Slot slot) {
        return slot.name().isEmpty()
                || slot.type().annotations().stream()
                        .anyMatch(annotation -> ClassOrigins.KNOWN.isOfRuntime(annotation.annotationType()))
                || others.convert(slot);
    }

    /** Tells whether the runtime gives the slot a meaning that a built-in converter would change. */
    boolean hasOwnMeaning(Slot slot) {
        Class<?> type = slot.type().rawType();
        Class<?> element = slot.element().rawType();
        return type == byte[].class
                || type == char[].class
                || InputStream.class.isAssignableFrom(element)
                || ClassOrigins.KNOWN.isOfRuntime(element)
                || (slot.source() == Source.FORM && (element == File.class || element == java.nio.file.Path.class))
                // A form's values cannot be had again as they were encoded, so the runtime collects them.
                || (slot.source() == Source.FORM && slot.encoded() && element != type && type != Optional.class)
                || (element.getName().startsWith("jakarta.") && element != MultivaluedMap.class)
                || runtime.reads(slot);
    }

    /** Tells whether the runtime might read a slot that Typebridge cannot. */
    boolean mayBeRead(Slot slot) {
        Class<?> element = slot.element().rawType();
        boolean isSpecShape = slot.layers().stream()
                .map(TypeRef::rawType)
                .allMatch(layer -> layer == element || layer.isArray() || Types.isJdk(layer));
        return (isSpecShape && SpecConventions.of(element).isPresent())
                || Stream.of(element.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().startsWith("jakarta.xml.bind."))
                || runtime.mayRead(slot);
    }
}
