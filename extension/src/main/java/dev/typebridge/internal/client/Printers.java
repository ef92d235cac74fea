package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.Step;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.ProcessingException;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which parameters Typebridge prints: those whose text the application chose, and those that a client garbles. */
final class Printers {

    private final Spellings spellings;
    private final View converters;
    private final Bundles bundles;

    Printers(Spellings spellings, Bundles bundles) {
        this.spellings = spellings;
        this.converters = spellings.converters();
        this.bundles = bundles;
    }

    Optional<Printer> of(Slot slot) {
        if (slot.isForResolver()) {
            return Optional.of(argument -> bundles.of(List.of()));
        }
        if (isObject(slot)) {
            ObjectPrinter object = new ObjectPrinter(slot, this, converters);
            return Optional.of(argument -> bundles.ofNamed(object.print(argument)));
        }
        if (!slot.layers().stream().anyMatch(this::hasOwnText) && !isGarbled(slot)) {
            return Optional.empty();
        }
        Function<@Nullable Object, List<String>> texts = texts(slot);
        return Optional.of(argument -> {
            List<String> all = texts.apply(argument);
            if (slot.source() == Source.PATH && all.isEmpty()) {
                throw new ProcessingException(slot.annotationText() + " needs a value");
            }
            return all.size() == 1 ? all.get(0) : bundles.of(all);
        });
    }

    /** Tells whether two declarations that a client describes alike would be printed differently. */
    boolean differ(Slot one, Slot other) {
        return !one.element().equals(other.element())
                && (spellings.isFormatted(one.element()) || spellings.isFormatted(other.element()));
    }

    /** Gives the values that an argument is sent as, of which there may be none. */
    Function<@Nullable Object, List<String>> texts(Slot slot) {
        List<TypeRef<?>> layers = slot.layers();
        boolean holdsOneValue = slot.source() == Source.PATH || slot.source() == Source.COOKIE;
        int depth = 0;
        while (depth < layers.size() - 1 && !isOneText(layers.get(depth), holdsOneValue)) {
            depth++;
        }
        Function<Object, String> printer = printerOf(layers.get(depth));
        int containers = depth;
        return argument -> {
            Stream<Object> values = Stream.ofNullable(argument);
            for (int i = 0; i < containers; i++) {
                values = values.flatMap(Contents::of).filter(Objects::nonNull);
            }
            return values.filter(value -> !(value instanceof Collection<?> all && all.isEmpty()))
                    .map(printer)
                    .toList();
        };
    }

    private boolean isOneText(TypeRef<?> container, boolean holdsOneValue) {
        if (Types.emptyOptional(container.rawType()) != null) {
            return false;
        }
        return holdsOneValue || isBinary(container.rawType()) || hasOwnText(container);
    }

    private Function<Object, String> printerOf(TypeRef<?> type) {
        if (spellings.printingStep(type) == null) {
            // The server reads such a type by a converter, and its toString() is all there is.
            return value -> Types.isContainer(value.getClass())
                    ? Contents.of(value).map(String::valueOf).collect(Collectors.joining(","))
                    : value.toString();
        }
        return hasOwnText(type) || Types.isContainer(type.rawType())
                ? value -> converters.print(value, type)
                : Object::toString;
    }

    private boolean hasOwnText(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        Step step = spellings.printingStep(type);
        return spellings.prints(type)
                || (step == Step.CONVENTION && !raw.isEnum())
                || (step != null && type.annotation(Delimiter.class).isPresent())
                || Calendar.class.isAssignableFrom(raw)
                || TimeZone.class.isAssignableFrom(raw);
    }

    /** Tells whether some client would send a container's toString(), or fail. */
    private boolean isGarbled(Slot slot) {
        Class<?> raw = slot.type().rawType();
        if (isBinary(raw) || slot.element().rawType().getName().startsWith("jakarta.")) {
            return false;
        }
        if (slot.layers().stream().anyMatch(layer -> Types.emptyOptional(layer.rawType()) != null)) {
            return true;
        }
        // Jersey prints only what it could also read without a provider.
        Class<?> element = Types.boxed(slot.element());
        if (element != Character.class && SpecConventions.of(element).isEmpty()) {
            return spellings.readingStep(slot.element()) != null;
        }
        if (slot.layers().size() == 1) {
            return false;
        }
        return switch (slot.source()) {
            case PATH, HEADER, COOKIE -> true;
            case QUERY -> raw.isArray() && raw.getComponentType().isPrimitive();
            default -> raw.isArray();
        };
    }

    private static boolean isBinary(Class<?> type) {
        return type == byte[].class || type == char[].class;
    }

    private boolean isObject(Slot slot) {
        boolean hasNames =
                slot.source() == Source.QUERY || slot.source() == Source.FORM || slot.source() == Source.HEADER;
        return hasNames
                && "".equals(slot.defaultValue())
                && !spellings.prints(slot.type())
                && spellings.printingStep(slot.element()) != Step.CONVENTION
                && DefaultBinder.isObject(slot.type(), converters);
    }
}
