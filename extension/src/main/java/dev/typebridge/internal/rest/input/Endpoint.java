package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.model.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A resource method, with the verdict on everything that a call of it takes from the request. */
public final class Endpoint {

    /** For a method that a runtime has made up, such as the answer to OPTIONS. */
    public static final Endpoint NONE = new Endpoint(null, null, List.of());

    public record Entry(Declaration declaration, Verdict verdict) {

        public @Nullable Input input() {
            return verdict instanceof Verdict.Ours ours ? ours.input() : null;
        }
    }

    private final @Nullable ResourceClass resource;
    private final @Nullable ResourceMethod method;
    private final List<Entry> entries;
    private final @Nullable Input bodyInput;
    private final @Nullable Declaration body;
    private final boolean hasResolverSlot;
    private final @Nullable ObjectInput formInput;
    private final boolean needsForm;
    private final boolean readsOnlyFormTexts;

    private Endpoint(@Nullable ResourceClass resource, @Nullable ResourceMethod method, List<Entry> entries) {
        this.resource = resource;
        this.method = method;
        this.entries = entries;

        List<Input> inputs =
                entries.stream().map(Entry::input).filter(Objects::nonNull).toList();
        this.bodyInput = inputs.stream()
                .filter(input -> input.slot().isEntity())
                .findFirst()
                .orElse(null);
        this.body = entries.stream()
                .filter(entry ->
                        entry.input() == null && entry.declaration().slot().isSurelyEntity())
                .map(Entry::declaration)
                .findFirst()
                .orElse(null);
        this.hasResolverSlot =
                entries.stream().anyMatch(entry -> entry.declaration().slot().isForResolver());
        this.formInput = Stream.concat(Stream.ofNullable(bodyInput), inputs.stream())
                .filter(ObjectInput.class::isInstance)
                .map(ObjectInput.class::cast)
                .filter(ObjectInput::readsForm)
                .min(Comparator.comparing(ObjectInput::hasTextForm))
                .orElse(null);
        List<Entry> fields = entries.stream()
                .filter(entry -> entry.declaration().slot().source() == Source.FORM)
                .toList();
        this.readsOnlyFormTexts =
                body == null && !fields.isEmpty() && fields.stream().allMatch(entry -> entry.input() != null);
        this.needsForm = inputs.stream().anyMatch(input -> input.slot().source() == Source.FORM)
                && !inputs.stream().allMatch(input -> input instanceof ValueInput value && value.isPlainText());
    }

    public static Endpoint of(ResourceClass resource, ResourceMethod method, Inputs inputs) {
        List<Declaration> declarations = Stream.concat(resource.members().stream(), method.parameters().stream())
                .flatMap(Declaration::flattened)
                .toList();
        Set<String> names = declarations.stream()
                .map(Declaration::slot)
                .filter(slot -> slot.source() == Source.QUERY || slot.source() == Source.FORM)
                .map(Slot::name)
                .collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>();
        for (Declaration declaration : declarations) {
            Verdict verdict = inputs.verdictOn(declaration.slot());
            if (verdict instanceof Verdict.Ours ours && ours.input() instanceof ObjectInput object) {
                verdict = new Verdict.Ours(object.beside(names));
            }
            entries.add(new Entry(declaration, verdict));
        }
        return new Endpoint(resource, method, List.copyOf(entries));
    }

    public @Nullable ResourceClass resource() {
        return resource;
    }

    public @Nullable ResourceMethod method() {
        return method;
    }

    /** Gives the resource's fields and then the method's parameters, each followed by its members. */
    public List<Entry> entries() {
        return entries;
    }

    /** Gives the input that takes the body's place. */
    public @Nullable Input bodyInput() {
        return bodyInput;
    }

    /** Gives the parameter that the runtime reads from the body. */
    public @Nullable Declaration body() {
        return body;
    }

    public boolean hasResolverSlot() {
        return hasResolverSlot;
    }

    /** Gives the object that is bound from the form; of several, the one in the body's place, or else the first. */
    public @Nullable ObjectInput formInput() {
        return formInput;
    }

    /** Tells whether a converter, or the search for all errors, may need more of the form than a runtime passes. */
    public boolean needsForm() {
        return needsForm;
    }

    /** Tells whether it has form parameters, and none that needs the body or its parts as they were sent. */
    public boolean readsOnlyFormTexts() {
        return readsOnlyFormTexts;
    }
}
