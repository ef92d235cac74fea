package dev.typebridge.internal.rest;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.input.Verdict;
import dev.typebridge.internal.rest.model.Question;
import dev.typebridge.internal.rest.model.Resources;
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

    private final Parts parts;

    /** Some runtimes ask again for every request. */
    private final Map<List<@Nullable Object>, Optional<ParamConverter<?>>> answers = new ConcurrentHashMap<>();

    protected ParameterConverters(Parts parts) {
        this.parts = parts;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (annotations == null || parts.inputs().ownership().isAsking()) {
            return null;
        }
        List<@Nullable Object> asked = Arrays.asList(raw, generic, Arrays.asList(annotations.clone()));
        Optional<ParamConverter<?>> known = answers.get(asked);
        if (known == null) {
            Optional<ParamConverter<?>> made = converterFor(Question.of(raw, generic, annotations));
            known = Objects.requireNonNullElse(answers.putIfAbsent(asked, made), made);
        }
        return (ParamConverter<T>) known.orElse(null);
    }

    /** Chooses the converter. The answer is kept for the arguments that it was asked with. */
    protected Optional<ParamConverter<?>> converterFor(Question question) {
        if (!question.slot().isNamed()) {
            return Optional.empty();
        }

        parts.check().start();
        List<Resources.Use> uses = parts.resources().usesOf(question);
        if (needsEachText(question, uses)) {
            return Optional.empty();
        }
        Optional<Reading> reading = Stream.concat(
                        uses.stream().map(use -> use.declaration().slot()).sorted(question.likeliestFirst()),
                        Stream.of(question.slot()))
                .flatMap(slot -> Reading.of(question, slot, parts.inputs().verdictOn(slot), parts.inputs()).stream())
                .findFirst();
        if (reading.isEmpty()) {
            // The runtime is about to fail with less to say.
            uses.stream()
                    .filter(use -> parts.inputs().verdictOn(use.declaration().slot()) instanceof Verdict.Mistake)
                    .forEach(use -> parts.check().require(use.resource().type()));
            if (parts.inputs().verdictOn(question.slot()) instanceof Verdict.Mistake mistake && mistake.isCertain()) {
                throw new DeclarationException(
                        question.slot().annotationText() + " " + question.slot().type() + ": " + mistake.message());
            }
        }
        return reading.map(likeliest -> new ParameterConverter(question, likeliest, parts));
    }

    /**
     * A question does not show the {@code @Encoded} of a method or class. Where nothing else can tell either, the runtime
     * is left to build the collection, and passes each text as it is meant.
     */
    private boolean needsEachText(Question question, List<Resources.Use> uses) {
        return uses.stream()
                        .filter(use -> use.declaration().slot().encoded())
                        .anyMatch(encoded -> question.slot().source() == Source.FORM
                                || uses.stream()
                                        .anyMatch(other ->
                                                !other.declaration().slot().encoded()
                                                        && other.resource().type()
                                                                == encoded.resource()
                                                                        .type()))
                && parts.inputs().verdictOn(question.slot()) instanceof Verdict.Ours ours
                && ours.input() instanceof ValueInput value
                && value.hasVerbatimItems();
    }
}
