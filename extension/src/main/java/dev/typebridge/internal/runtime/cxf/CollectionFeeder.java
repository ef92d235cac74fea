package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.rest.ParamMatch;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.runtime.arguments.ArgumentReplacer;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * CXF builds every collection itself, with one call of the converter for each value that was sent, and
 * calls none for an absent {@code Optional}. The whole is converted beforehand, blank values are added to the
 * request until there is a call for each item, and the calls then hand out the items in turn.
 */
final class CollectionFeeder {

    private final RequestState state;
    private final CxfRequests requests;

    /** How many values the runtime sees under a source and name, which two parameters may share. */
    private final Map<List<Object>, Integer> seen = new HashMap<>();

    /** What the calls for each collection's elements get. CXF may make the arguments twice, so each begins again. */
    private final Map<ParamExtractor, Iterator<?>> pending = new HashMap<>();

    private CollectionFeeder(RequestState state, CxfRequests requests) {
        this.state = state;
        this.requests = requests;
    }

    static void prepare(RequestState state, Endpoint endpoint, CxfRequests requests) {
        boolean hasForm = HeaderValue.contentTypeOf(state.request().context()).isUrlEncoded();
        List<ParamExtractor> extractors = endpoint.entries().stream()
                // CXF asks no converter for a setter.
                .filter(entry -> entry.declaration().site() != ParamDeclaration.Site.SETTER)
                .map(Endpoint.Entry::extractor)
                .filter(Objects::nonNull)
                .filter(extractor -> extractor.spec().isNamed()
                        && (Types.isContainer(extractor.spec().type().rawType())
                                || (extractor instanceof ObjectExtractor object && object.lacksDefault())))
                .filter(extractor -> !hasOtherwiseEncodedNamesake(extractor.spec(), endpoint))
                .filter(extractor -> hasForm || extractor.spec().source() != Source.FORM)
                .toList();
        CollectionFeeder preparation = new CollectionFeeder(state, requests);
        if (!extractors.isEmpty()) {
            state.attach(preparation);
        }
        for (Consumer<ParamExtractor> step :
                List.<Consumer<ParamExtractor>>of(preparation::addCalls, preparation::handOut)) {
            for (ParamExtractor extractor : extractors) {
                try {
                    step.accept(extractor);
                } catch (InvalidRequestException refusal) {
                    state.refused(extractor, refusal);
                } catch (RuntimeException e) {
                    throwEarlierFailure(state, endpoint, extractor);
                    throw ApplicationFailure.of(e);
                }
            }
        }
    }

    /** Collections are read first here, but a parameter that is declared before one must still fail before it. */
    private static void throwEarlierFailure(RequestState state, Endpoint endpoint, ParamExtractor failed) {
        for (Endpoint.Entry entry : endpoint.entries()) {
            if (failed.equals(entry.extractor())) {
                return;
            }
            try {
                if (entry.extractor() instanceof ValueExtractor earlier) {
                    state.read(earlier);
                }
            } catch (InvalidRequestException refusal) { // It would only have joined the others.
            } catch (RuntimeException e) {
                throw ApplicationFailure.of(e);
            }
        }
    }

    /** The calls for two such collections cannot be told apart, so each text is converted as it comes. */
    private static boolean hasOtherwiseEncodedNamesake(ParamSpec spec, Endpoint endpoint) {
        return endpoint.entries().stream()
                .map(entry -> entry.declaration().spec())
                .anyMatch(other -> other.encoded() != spec.encoded()
                        && other.source() == spec.source()
                        && other.name().equals(spec.name()));
    }

    private void addCalls(ParamExtractor extractor) {
        if (ArgumentReplacer.withholds(state, extractor)) {
            // Its mistakes are found here all the same, where the runtime maps an exception as usual.
            state.read(extractor);
            return;
        }
        ParamSpec spec = extractor.spec();
        int needed = spec.isCollectionOrArray() ? itemsOf(state.read(extractor)).size() : 1;
        int present = valuesSeen(spec);
        if (needed > calls(spec)) {
            if (requests.addBlankValues(state.request().context(), spec, present, needed - present)) {
                seen.put(List.of(spec.source(), spec.name()), needed);
            }
        }
    }

    private void handOut(ParamExtractor extractor) {
        ParamSpec spec = extractor.spec();
        Class<?> type = spec.type().rawType();
        List<?> items = spec.isCollectionOrArray() && !ArgumentReplacer.withholds(state, extractor)
                ? itemsOf(state.read(extractor))
                : null;
        if (items == null || items.size() > calls(spec)) {
            return;
        }
        if (type.isArray() && type.getComponentType().isPrimitive() && items.size() < calls(spec)) {
            // The array is as long as the values are many, and a blank one would become a zero.
            RequestErrors errors = state.request().errors();
            errors.addRefusal(spec.source(), spec.name(), GeneralReason.REQUIRED.refuse());
            throw errors.toException();
        }
        int calls = calls(spec);
        pending.put(
                extractor,
                IntStream.iterate(0, call -> (call + 1) % calls)
                        .mapToObj(call -> call < items.size() ? items.get(call) : null)
                        .iterator());
    }

    static @Nullable Object deliver(ParamMatch match, @Nullable String text, RequestState state) {
        CollectionFeeder prepared = state.attachment(CollectionFeeder.class);
        Iterator<?> items = prepared == null ? null : prepared.pending.get(match.whole());
        if (items != null) {
            return items.next();
        }
        return isItemOfLocator(match, state) && match.extractor() instanceof ValueExtractor value
                ? value.readItem(text, state)
                : match.read(text, state);
    }

    /** CXF asks alike for a locator's value and for an item of its list. One of several values is taken for an item. */
    private static boolean isItemOfLocator(ParamMatch match, RequestState state) {
        ParamSpec spec = match.extractor().spec();
        return state.endpoint() == null
                && !match.askedType().isPrimitive()
                && match.askedType() == spec.type().rawType()
                && state.request()
                                .values(spec.source(), spec.name(), spec.encoded())
                                .size()
                        > 1;
    }

    private int valuesSeen(ParamSpec spec) {
        return seen.computeIfAbsent(
                List.of(spec.source(), spec.name()),
                key -> state.request()
                        .values(spec.source(), spec.name(), spec.encoded())
                        .size());
    }

    private int calls(ParamSpec spec) {
        return Math.max(valuesSeen(spec), spec.defaultValue() == null ? 0 : 1);
    }

    private static List<?> itemsOf(@Nullable Object container) {
        if (container instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        return container == null
                ? List.of()
                : IntStream.range(0, Array.getLength(container))
                        .mapToObj(index -> Array.get(container, index))
                        .toList();
    }
}
