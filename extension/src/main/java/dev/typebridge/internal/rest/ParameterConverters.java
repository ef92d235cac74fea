package dev.typebridge.internal.rest;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.check.DeploymentCheck;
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
@Priority(MatchFilter.LAST)
public final class ParameterConverters implements ParamConverterProvider {

    private final Parts parts;
    private final DeploymentCheck check;

    /** Some runtimes ask again for every request. */
    private final Map<List<@Nullable Object>, Optional<ParamConverter<?>>> answers = new ConcurrentHashMap<>();

    ParameterConverters(Parts parts, DeploymentCheck check) {
        this.parts = parts;
        this.check = check;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (annotations == null || parts.inputs().ownership().isAsking()) {
            return null;
        }
        if (parts.vendor().omitsAnnotations()) {
            Question question = parts.vendor().complete(raw, annotations, Question.of(raw, generic, annotations));
            return (ParamConverter<T>) answer(question).orElse(null);
        }
        List<@Nullable Object> asked = Arrays.asList(raw, generic, Arrays.asList(annotations.clone()));
        Optional<ParamConverter<?>> known = answers.get(asked);
        if (known == null) {
            Optional<ParamConverter<?>> made = answer(Question.of(raw, generic, annotations));
            known = Objects.requireNonNullElse(answers.putIfAbsent(asked, made), made);
        }
        return (ParamConverter<T>) known.orElse(null);
    }

    private Optional<ParamConverter<?>> answer(Question asked) {
        if (!asked.slot().isNamed()) {
            return Optional.empty();
        }
        Question question = new Question(asked.slot(), parts.vendor().wrapsAgain(asked.slot()));
        check.start();
        List<Resources.Use> uses = parts.resources().usesOf(question);
        Optional<Reading> reading = Stream.concat(
                        uses.stream().map(use -> use.declaration().slot()).sorted(question.likeliestFirst()),
                        Stream.of(question.slot()))
                .flatMap(slot -> Reading.of(question, slot, parts.inputs().verdictOn(slot), parts.inputs()).stream())
                .findFirst();
        if (reading.isEmpty()) {
            // The runtime is about to fail with less to say.
            uses.stream()
                    .filter(use -> parts.inputs().verdictOn(use.declaration().slot()) instanceof Verdict.Mistake)
                    .forEach(use -> check.require(use.resource().type()));
            if (parts.inputs().verdictOn(question.slot()) instanceof Verdict.Mistake mistake && mistake.isCertain()) {
                throw new DeclarationException(
                        question.slot().annotationText() + " " + question.slot().type() + ": " + mistake.message());
            }
        }
        return reading.map(likeliest -> ParameterConverter.of(question, likeliest, parts));
    }
}
