package dev.typebridge.internal.runtime.arguments;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParamMatch;
import dev.typebridge.internal.rest.RequestErrorCollector;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link ArgumentReplacement}s of each request. */
public final class ArgumentReplacer {

    /** The extractors of one request that are set later, so that the runtime need not get their values. */
    private record Withheld(List<ParamExtractor> extractors) {}

    private final ArgumentAccess access;
    private final Map<Endpoint, List<ArgumentReplacement>> replacements = new ConcurrentHashMap<>();

    public ArgumentReplacer(ArgumentAccess access) {
        this.access = access;
    }

    public void arrange(RequestState state, Endpoint endpoint, BridgeContext bridge) {
        List<ArgumentReplacement> declared = replacements.computeIfAbsent(
                endpoint, key -> ArgumentReplacement.in(endpoint, bridge.extractors(), access));
        if (declared.isEmpty()) {
            return;
        }
        // Only the runtime knows the single values of a multipart form.
        boolean isMultipart =
                HeaderValue.contentTypeOf(state.request().context()).isMultipart();
        List<ArgumentReplacement> due = declared.stream()
                .filter(each -> !isMultipart
                        || each.extractor() instanceof ObjectExtractor
                        || each.extractor().spec().source() != Source.FORM)
                // A form may not have been read yet.
                .filter(each -> each.extractor().spec().source() == Source.FORM || isNeeded(each, state))
                .toList();
        if (!due.isEmpty()
                && access.beforeCall(arguments -> due.stream()
                        .filter(each -> isNeeded(each, state))
                        .forEach(each -> each.set(arguments, read(each, state, bridge.errorCollector()), access)))) {
            state.attach(new Withheld(due.stream()
                    .filter(ArgumentReplacement::isAlone)
                    .map(ArgumentReplacement::extractor)
                    .toList()));
        }
    }

    private static boolean isNeeded(ArgumentReplacement replacement, RequestState state) {
        return !replacement.onlyInBrackets() || ((ValueExtractor) replacement.extractor()).isSentInBrackets(state);
    }

    private static @Nullable Object read(
            ArgumentReplacement replacement, RequestState state, RequestErrorCollector errorCollector) {
        try {
            return state.read(replacement.extractor());
        } catch (InvalidRequestException refusal) {
            state.refused(replacement.extractor(), refusal);
            throw errorCollector.answer(state);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }

    public static boolean withholds(RequestState state, @Nullable ParamExtractor extractor) {
        Withheld withheld = state.attachment(Withheld.class);
        return withheld != null && extractor != null && withheld.extractors().contains(extractor);
    }

    /** Gives the runtime a stand-in for what is going to be replaced, and else the value. */
    public @Nullable Object deliver(ParamMatch match, RequestState state, Supplier<@Nullable Object> value) {
        if (withholds(state, match.whole())) {
            return match.askedType().isPrimitive() || match.extractor().equals(match.whole())
                    ? Types.zero(match.askedType())
                    : access.standIn();
        }
        if (withholds(state, match.extractor())) {
            return Types.zero(match.askedType());
        }
        return value.get();
    }
}
