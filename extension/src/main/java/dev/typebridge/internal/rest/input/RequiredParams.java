package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.binding.input.Emptiness;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Holds a request to {@code @Required}. No converter could, since most runtimes call none for an absent value. */
public final class RequiredParams {

    private RequiredParams() {}

    /** Notes a refusal for each parameter that is missing. */
    public static void check(RequestState state, Endpoint endpoint) {
        for (Endpoint.Entry entry : endpoint.required()) {
            ParamSpec spec = entry.declaration().spec();
            ParamExtractor extractor = Objects.requireNonNullElseGet(entry.extractor(), () -> standIn(spec));
            try {
                if (isMissing(extractor, state)) {
                    RequestErrors errors = state.request().errors();
                    errors.addRefusal(spec.source(), spec.name(), GeneralReason.REQUIRED.refuse());
                    state.refused(extractor, errors.toException());
                }
            } catch (InvalidRequestException refusal) {
                state.refused(extractor, refusal);
            } catch (RuntimeException e) {
                throw ApplicationFailure.of(e);
            }
        }
    }

    /** Gives what to read a multipart form for, if a field is required: most runtimes do not show its parts. */
    public static Optional<ParamExtractor> ofMultipart(Endpoint endpoint, ContainerRequestContext request) {
        return endpoint.required().isEmpty()
                        || !HeaderValue.contentTypeOf(request).isMultipart()
                ? Optional.empty()
                : endpoint.required().stream()
                        .map(entry -> entry.declaration().spec())
                        .filter(spec -> spec.source() == Source.FORM)
                        .findFirst()
                        .map(RequiredParams::standIn);
    }

    /** Refusals and forms are kept under an extractor, which a parameter that the runtime converts does not have. */
    private static ParamExtractor standIn(ParamSpec spec) {
        return new ResolverExtractor(spec, request -> null, false);
    }

    private static boolean isMissing(ParamExtractor extractor, RequestState state) {
        if (extractor instanceof ValueExtractor value) {
            return value.isMissing(state);
        }
        if (extractor instanceof ObjectExtractor object) {
            return !object.isSent(state.request()) || Emptiness.isEmpty(state.read(object));
        }
        ParamSpec spec = extractor.spec();
        List<?> fields =
                spec.source() == Source.FORM ? state.request().form().all().get(spec.name()) : null;
        List<?> sent = fields != null ? fields : state.request().values(spec.source(), spec.name(), spec.encoded());
        if (sent.isEmpty() && spec.isCollectionOrArray()) {
            sent = ListSpellings.bracketed(spec, state);
        }
        // A single value is the first that was sent.
        return Emptiness.isEmpty(sent.stream()
                .limit(spec.isCollectionOrArray() ? sent.size() : 1)
                .map(field -> field instanceof TextPart part ? part.text() : (Object) field)
                .toList());
    }
}
