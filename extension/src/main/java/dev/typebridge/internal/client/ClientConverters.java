package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Question;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.vendor.Vendor;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Offers a client a printer for each parameter that needs one. The application's own providers win. */
@Priority(1_000_000)
public final class ClientConverters implements ParamConverterProvider {

    private final Resources interfaces;
    private final Printers printers;
    private final Vendor vendor;

    /** Clients ask again for every call. */
    private final Map<List<Object>, Optional<ParamConverter<?>>> answers = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // One for each client.
    private final ThreadLocal<Boolean> askingOthers = new ThreadLocal<>();

    ClientConverters(Resources interfaces, Printers printers, Vendor vendor) {
        this.interfaces = interfaces;
        this.printers = printers;
        this.vendor = vendor;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (annotations == null || askingOthers.get() != null) {
            return null;
        }
        List<Object> key = List.of(raw, generic == null ? raw : generic, Arrays.asList(annotations.clone()));
        if (!answers.containsKey(key)) {
            answers.putIfAbsent(key, answer(raw, generic, annotations));
        }
        return (ParamConverter<T>) Objects.requireNonNull(answers.get(key)).orElse(null);
    }

    private Optional<ParamConverter<?>> answer(Class<?> raw, @Nullable Type generic, Annotation[] annotations) {
        // RESTEasy names the class of the argument, beside the declared type.
        TypeRef<?> declared = generic == null || generic instanceof TypeVariable<?> ? null : TypeRef.of(generic);
        boolean isArgumentsClass = declared != null && Types.boxed(declared).isAssignableFrom(raw);
        Question question =
                Question.of(declared != null && isArgumentsClass ? declared.rawType() : raw, generic, annotations);
        if (!question.slot().isNamed()) {
            return Optional.empty();
        }
        Slot slot = slotFor(question);
        return printers.of(slot)
                .filter(printer -> !isTaken(slot, raw, annotations))
                .map(Printing::new);
    }

    /** Finds the declaration, for its type-use annotations. */
    private Slot slotFor(Question question) {
        List<Declaration> candidates = interfaces.usesOf(question).stream()
                .map(Resources.Use::declaration)
                .sorted(Comparator.comparing(Declaration::slot, question.likeliestFirst()))
                .toList();
        if (candidates.isEmpty()) {
            return question.slot();
        }
        Slot first = candidates.get(0).slot();
        for (Declaration other : candidates) {
            if (question.likeliestFirst().compare(first, other.slot()) == 0 && printers.differ(first, other.slot())) {
                throw new DeclarationException(candidates.get(0).place() + " and " + other.place()
                        + " differ only in a format inside their types, which a client does not see. Put the format"
                        + " annotation beside " + first.annotationText() + ".");
            }
        }
        return first.withType(first.layers().get(question.layerOf(first)));
    }

    private boolean isTaken(Slot slot, Class<?> asked, Annotation[] annotations) {
        askingOthers.set(true);
        try {
            return vendor.isConvertedByApplication(asked, slot.type().type(), annotations)
                    || slot.layers().stream()
                            .anyMatch(
                                    each -> vendor.isConvertedByApplication(each.rawType(), each.type(), annotations));
        } catch (RuntimeException cannotTell) {
            return true;
        } finally {
            askingOthers.remove();
        }
    }

    @ParamConverter.Lazy
    private record Printing(Printer printer) implements ParamConverter<Object> {

        @Override
        public Object fromString(String text) {
            throw new UnsupportedOperationException("A client only prints its parameters");
        }

        @Override
        public @Nullable String toString(@Nullable Object value) {
            return printer.print(value);
        }
    }
}
