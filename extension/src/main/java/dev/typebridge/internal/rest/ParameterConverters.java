package dev.typebridge.internal.rest;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ResourceIndex;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers the runtime a converter for each parameter that is Typebridge's. The application's own providers win. */
@Priority(ParameterConverters.LAST)
public class ParameterConverters implements ParamConverterProvider {

    /** A subclass must repeat the annotation. */
    public static final int LAST = MatchFilter.LAST;

    private final BridgeContext bridge;

    /** Some runtimes ask again for every request. */
    private final Map<List<@Nullable Object>, Optional<ParamConverter<?>>> answers = new ConcurrentHashMap<>();

    protected ParameterConverters(BridgeContext bridge) {
        this.bridge = bridge;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (annotations == null || bridge.extractors().foreignParams().isAsking()) {
            return null;
        }
        List<@Nullable Object> asked = Arrays.asList(raw, generic, Arrays.asList(annotations.clone()));
        Optional<ParamConverter<?>> known = answers.get(asked);
        if (known == null) {
            Optional<ParamConverter<?>> made = converterFor(ConverterRequest.of(raw, generic, annotations));
            known = Objects.requireNonNullElse(answers.putIfAbsent(asked, made), made);
        }
        return (ParamConverter<T>) known.orElse(null);
    }

    /** Chooses the converter. The answer is kept for the arguments that it was asked with. */
    protected Optional<ParamConverter<?>> converterFor(ConverterRequest converterRequest) {
        if (!converterRequest.spec().isNamed()) {
            return Optional.empty();
        }

        bridge.check().start();
        List<ResourceIndex.Use> uses = bridge.resources().usesOf(converterRequest);
        if (needsEachText(converterRequest, uses)) {
            return Optional.empty();
        }
        Optional<ParamMatch> match = Stream.concat(
                        uses.stream().map(use -> use.declaration().spec()).sorted(converterRequest.likeliestFirst()),
                        Stream.of(converterRequest.spec()))
                .flatMap(spec ->
                        ParamMatch.of(
                                converterRequest, spec, bridge.extractors().ownerOf(spec), bridge.extractors())
                                .stream())
                .findFirst();
        if (match.isEmpty()) {
            // The runtime is about to fail with less to say.
            uses.stream()
                    .filter(use -> bridge.extractors().ownerOf(use.declaration().spec()) instanceof ParamOwner.Mistake)
                    .forEach(use -> bridge.check().require(use.resource().type()));
            if (bridge.extractors().ownerOf(converterRequest.spec()) instanceof ParamOwner.Mistake mistake
                    && mistake.isCertain()) {
                throw new DeclarationException(converterRequest.spec().annotationText() + " "
                        + converterRequest.spec().type() + ": " + mistake.message());
            }
        }
        return match.map(likeliest -> new ParameterConverter(converterRequest, likeliest, bridge));
    }

    /**
     * {@code getConverter} is not shown the {@code @Encoded} of a method or class. If the values cannot be had again as
     * they were encoded, or two declarations differ only in that, the runtime builds the collection from each text.
     */
    private boolean needsEachText(ConverterRequest converterRequest, List<ResourceIndex.Use> uses) {
        return uses.stream()
                        .filter(use -> use.declaration().spec().encoded())
                        .anyMatch(encoded -> converterRequest.spec().source() == Source.FORM
                                || uses.stream()
                                        .anyMatch(other ->
                                                !other.declaration().spec().encoded()
                                                        && other.resource().type()
                                                                == encoded.resource()
                                                                        .type()))
                && bridge.extractors().ownerOf(converterRequest.spec()) instanceof ParamOwner.Ours ours
                && ours.extractor() instanceof ValueExtractor value
                && value.hasVerbatimItems();
    }
}
