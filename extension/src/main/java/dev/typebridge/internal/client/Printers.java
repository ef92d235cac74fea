package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.ResolvedMembers;
import dev.typebridge.internal.engine.Step;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.ProcessingException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which parameters Typebridge prints: those whose text the application chose, and those that a client garbles. */
final class Printers {

    private final Spellings spellings;
    private final View converters;
    private final Texts texts;
    private final Dialect dialect;

    Printers(Spellings spellings, Dialect dialect) {
        this.spellings = spellings;
        this.converters = spellings.converters();
        this.texts = new Texts(spellings);
        this.dialect = dialect;
    }

    Optional<Printer> of(Slot slot) {
        return find(slot).map(printer -> printer.naming(slot));
    }

    /** Tells whether an annotation gives a slot to one of this application's argument resolvers. */
    boolean isResolved(Slot slot) {
        try {
            return ResolvedMembers.of(converters).include(slot.type(), converters);
        } catch (DeclarationException noResolverBuildsIt) {
            // The server may be another application, whose declarations are its own to judge.
            return false;
        }
    }

    /** Gives the types of the single values that a slot is sent as. */
    List<TypeRef<?>> leavesOf(Slot slot) {
        return find(slot).orElse(null) instanceof ObjectPrinter object ? object.leaves() : List.of(slot.element());
    }

    private Optional<Printer> find(Slot slot) {
        Bind bind = slot.type().annotation(Bind.class).orElse(null);
        if (bind != null) {
            Slot unplaced = new Slot(slot.type(), Source.BODY, bind.value(), null, false);
            return Optional.of(new ObjectPrinter(unplaced, List.of(bind.only()), texts, converters));
        }
        if (slot.isForResolver()) {
            return Optional.of(argument -> List.of());
        }
        if (!slot.isNamed() || slot.name().isEmpty()) {
            requireNoFormat(slot);
            return Optional.empty();
        }
        if (isObject(slot)) {
            return isDeclaredAsObject(slot)
                    ? Optional.of(new ObjectPrinter(slot, List.of(), texts, converters))
                    : ofMap(slot);
        }
        return slot.layers().stream().anyMatch(texts::hasOwnText) || isGarbled(slot)
                ? Optional.of(ofValues(slot))
                : Optional.empty();
    }

    /** A map that was not declared for binding is left to the client if no binder could read it. */
    private Optional<Printer> ofMap(Slot slot) {
        Slot named = dialect.spreadsMaps() ? new Slot(slot.type(), slot.source(), "", null, false) : slot;
        try {
            return Optional.of(new ObjectPrinter(named, List.of(), texts, converters));
        } catch (DeclarationException e) {
            if (spellings.isFormatted(slot.type())) {
                throw e;
            }
            return Optional.empty();
        }
    }

    Printer ofValues(Slot slot) {
        Function<@Nullable Object, List<String>> printer = texts.ofParameter(slot);
        return argument -> {
            List<String> all = printer.apply(argument);
            if (slot.source() == Source.PATH && all.isEmpty()) {
                throw new ProcessingException(slot.annotationText() + " needs a value");
            }
            return all.stream().map(text -> Sent.of(slot, text)).toList();
        };
    }

    /** Tells whether what one of a slot's layers holds has a text apart from its container's. */
    boolean printsByItself(Slot slot, int layer) {
        return !isObject(slot) && layer <= texts.containersOf(slot, false);
    }

    /** Tells whether a slot has one of Typebridge's annotations, or a type that a converter of the application prints. */
    boolean isWrittenForTypebridge(Slot slot) {
        return slot.layers().stream().anyMatch(layer -> {
            Step step = spellings.printingStep(layer);
            // The annotations of JSON-B are formats too, and may be older than the jar.
            return (step != null && step != Step.FORMAT && step.isChosenByApplication())
                    || layer.annotations().stream()
                            .anyMatch(each ->
                                    each.annotationType().getPackageName().equals(Delimiter.class.getPackageName()));
        });
    }

    private void requireNoFormat(Slot slot) {
        if (hasRuntimesAnnotation(slot) && spellings.isFormatted(slot.element())) {
            throw new DeclarationException("The format would be ignored beside the runtime's own annotation. Name the"
                    + " parameter with one from jakarta.ws.rs, such as @QueryParam.");
        }
    }

    private static boolean hasRuntimesAnnotation(Slot slot) {
        return slot.type().annotations().stream()
                .anyMatch(each -> ClassOrigins.KNOWN.isOfRuntime(each.annotationType()));
    }

    /** Tells whether a client may have its own way to send a slot, such as a file's or a cookie's. */
    static boolean hasOwnMeaning(Slot slot) {
        Class<?> element = slot.element().rawType();
        return element.getName().startsWith("jakarta.")
                || ClassOrigins.KNOWN.isOfRuntime(element)
                || InputStream.class.isAssignableFrom(element)
                || slot.name().isEmpty()
                || hasRuntimesAnnotation(slot);
    }

    /** Tells whether some client would send a container's toString(), or fail. */
    private boolean isGarbled(Slot slot) {
        if (hasOwnMeaning(slot) || (slot.encoded() && dialect.honoursEncoded())) {
            return false;
        }
        if (slot.layers().stream().anyMatch(layer -> Types.emptyOptional(layer.rawType()) != null)) {
            return true;
        }
        Class<?> element = Types.boxed(slot.element());
        if (element != Character.class && SpecConventions.of(element).isEmpty()) {
            boolean saysWhatItIs = !Types.isJdk(element) || spellings.readingStep(slot.element()) != null;
            return dialect.printsOnlyWhatItReads() || (saysWhatItIs && element != Object.class);
        }
        Class<?> raw = slot.type().rawType();
        if (slot.layers().size() == 1) {
            return false;
        }
        if (dialect.printsOnlyWhatItReads() && raw != List.class && raw != Set.class && raw != SortedSet.class) {
            return true;
        }
        return switch (slot.source()) {
            case PATH, HEADER, COOKIE -> true;
            case FORM -> raw.isArray() && !Texts.isBinary(raw);
            default -> raw.isArray();
        };
    }

    static boolean isDeclaredAsObject(Slot slot) {
        return "".equals(slot.defaultValue());
    }

    private boolean isObject(Slot slot) {
        Class<?> raw = slot.type().rawType();
        if (slot.has(Bind.class) || raw == BindingResult.class) {
            return true;
        }
        boolean hasNames =
                slot.source() == Source.QUERY || slot.source() == Source.FORM || slot.source() == Source.HEADER;
        return hasNames
                && (isDeclaredAsObject(slot) || Map.class.isAssignableFrom(raw))
                && !spellings.prints(slot.type())
                && (slot.name().equals("*") ? DefaultBinder.hasMembers(slot.type()) : hasNoText(slot));
    }

    private boolean hasNoText(Slot slot) {
        return spellings.printingStep(slot.element()) != Step.CONVENTION
                && DefaultBinder.isObject(slot.type(), converters);
    }
}
