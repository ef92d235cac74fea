package dev.typebridge.internal.rest.input;

import dev.typebridge.bind.Required;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A resource method, with the owner of everything that a call of it takes from the request. */
public final class Endpoint {

    /** For a method that a runtime has made up, such as the answer to OPTIONS. */
    public static final Endpoint NONE = new Endpoint(null, null, List.of());

    public record Entry(ParamDeclaration declaration, ParamOwner paramOwner) {

        public @Nullable ParamExtractor extractor() {
            return paramOwner instanceof ParamOwner.Ours ours ? ours.extractor() : null;
        }
    }

    private final @Nullable ResourceClass resource;
    private final @Nullable ResourceMethod method;
    private final List<Entry> entries;
    private final List<Entry> required;
    private final @Nullable ParamExtractor bodyExtractor;
    private final @Nullable ParamDeclaration body;
    private final boolean hasMarker;
    private final @Nullable ObjectExtractor formExtractor;
    private final boolean needsForm;
    private final boolean readsOnlyFormTexts;

    private Endpoint(@Nullable ResourceClass resource, @Nullable ResourceMethod method, List<Entry> entries) {
        this.resource = resource;
        this.method = method;
        this.entries = entries;
        this.required = entries.stream()
                .filter(entry -> entry.declaration().spec().has(Required.class))
                .toList();

        List<ParamExtractor> extractors =
                entries.stream().map(Entry::extractor).filter(Objects::nonNull).toList();
        this.bodyExtractor = extractors.stream()
                .filter(extractor -> extractor.spec().isEntity())
                .findFirst()
                .orElse(null);
        this.body = entries.stream()
                .filter(entry ->
                        entry.extractor() == null && entry.declaration().spec().isSurelyEntity())
                .map(Entry::declaration)
                .findFirst()
                .orElse(null);
        this.hasMarker =
                entries.stream().anyMatch(entry -> entry.declaration().spec().isForResolver());
        this.formExtractor = Stream.concat(Stream.ofNullable(bodyExtractor), extractors.stream())
                .filter(ObjectExtractor.class::isInstance)
                .map(ObjectExtractor.class::cast)
                .filter(ObjectExtractor::readsForm)
                .min(Comparator.comparing(ObjectExtractor::hasTextForm))
                .orElse(null);
        List<Entry> fields = entries.stream()
                .filter(entry -> entry.declaration().spec().source() == Source.FORM)
                .toList();
        this.readsOnlyFormTexts =
                body == null && !fields.isEmpty() && fields.stream().allMatch(entry -> entry.extractor() != null);
        this.needsForm = required.stream().anyMatch(fields::contains)
                || (extractors.stream().anyMatch(extractor -> extractor.spec().source() == Source.FORM)
                        && !extractors.stream()
                                .allMatch(
                                        extractor -> extractor instanceof ValueExtractor value && value.isPlainText()));
    }

    public static Endpoint of(ResourceClass resource, ResourceMethod method, ParamExtractors extractors) {
        List<ParamDeclaration> declarations = Stream.concat(resource.members().stream(), method.parameters().stream())
                .flatMap(ParamDeclaration::flattened)
                .toList();
        Set<String> names = declarations.stream()
                .map(ParamDeclaration::spec)
                .filter(spec -> spec.source() == Source.QUERY || spec.source() == Source.FORM)
                .map(ParamSpec::name)
                .collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>();
        for (ParamDeclaration declaration : declarations) {
            ParamOwner paramOwner = extractors.ownerOf(declaration.spec());
            if (paramOwner instanceof ParamOwner.Ours ours && ours.extractor() instanceof ObjectExtractor object) {
                paramOwner = new ParamOwner.Ours(object.beside(names));
            }
            entries.add(new Entry(declaration, paramOwner));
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

    List<Entry> required() {
        return required;
    }

    /** Gives the extractor that takes the body's place. */
    public @Nullable ParamExtractor bodyExtractor() {
        return bodyExtractor;
    }

    /** Gives the parameter that the runtime reads from the body. */
    public @Nullable ParamDeclaration body() {
        return body;
    }

    public boolean hasMarker() {
        return hasMarker;
    }

    /** Gives the object that is bound from the form; of several, the one in the body's place, or else the first. */
    public @Nullable ObjectExtractor formExtractor() {
        return formExtractor;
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
