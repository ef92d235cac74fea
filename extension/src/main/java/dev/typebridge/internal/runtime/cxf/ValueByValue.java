package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.rest.Reading;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.Errors;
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
final class ValueByValue {

    private final Exchange exchange;
    private final CxfRequests requests;

    /** How many values the runtime sees under a source and name, which two parameters may share. */
    private final Map<List<Object>, Integer> seen = new HashMap<>();

    /** What the calls for each collection's elements get. CXF may make the arguments twice, so each begins again. */
    private final Map<Input, Iterator<?>> pending = new HashMap<>();

    private ValueByValue(Exchange exchange, CxfRequests requests) {
        this.exchange = exchange;
        this.requests = requests;
    }

    static void prepare(Exchange exchange, Endpoint endpoint, CxfRequests requests) {
        boolean hasForm =
                HeaderValue.contentTypeOf(exchange.request().context()).isUrlEncoded();
        List<Input> inputs = endpoint.entries().stream()
                // CXF asks no converter for a setter.
                .filter(entry -> entry.declaration().site() != Declaration.Site.SETTER)
                .map(Endpoint.Entry::input)
                .filter(Objects::nonNull)
                .filter(input -> input.slot().isNamed()
                        && Types.isContainer(input.slot().type().rawType()))
                .filter(input -> !hasOtherwiseEncodedNamesake(input.slot(), endpoint))
                .filter(input -> hasForm || input.slot().source() != Source.FORM)
                .toList();
        ValueByValue preparation = new ValueByValue(exchange, requests);
        if (!inputs.isEmpty()) {
            exchange.attach(preparation);
        }
        for (Consumer<Input> step : List.<Consumer<Input>>of(preparation::addCalls, preparation::handOut)) {
            for (Input input : inputs) {
                try {
                    step.accept(input);
                } catch (InvalidRequestException refusal) {
                    exchange.refused(input, refusal);
                } catch (RuntimeException e) {
                    throwEarlierFailure(exchange, endpoint, input);
                    throw ApplicationFailure.of(e);
                }
            }
        }
    }

    /** Collections are read first here, but a parameter that is declared before one must still fail before it. */
    private static void throwEarlierFailure(Exchange exchange, Endpoint endpoint, Input failed) {
        for (Endpoint.Entry entry : endpoint.entries()) {
            if (failed.equals(entry.input())) {
                return;
            }
            try {
                if (entry.input() instanceof ValueInput earlier) {
                    exchange.read(earlier);
                }
            } catch (InvalidRequestException refusal) { // It would only have joined the others.
            } catch (RuntimeException e) {
                throw ApplicationFailure.of(e);
            }
        }
    }

    /** The calls for two such collections cannot be told apart, so each text is converted as it comes. */
    private static boolean hasOtherwiseEncodedNamesake(Slot slot, Endpoint endpoint) {
        return endpoint.entries().stream()
                .map(entry -> entry.declaration().slot())
                .anyMatch(other -> other.encoded() != slot.encoded()
                        && other.source() == slot.source()
                        && other.name().equals(slot.name()));
    }

    private void addCalls(Input input) {
        if (ArgumentReplacer.withholds(exchange, input)) {
            // Its mistakes are found here all the same, where the runtime maps an exception as usual.
            exchange.read(input);
            return;
        }
        Slot slot = input.slot();
        int needed = slot.isCollectionOrArray() ? itemsOf(exchange.read(input)).size() : 1;
        int present = valuesSeen(slot);
        if (needed > calls(slot)) {
            if (requests.addBlankValues(exchange.request().context(), slot, present, needed - present)) {
                seen.put(List.of(slot.source(), slot.name()), needed);
            }
        }
    }

    private void handOut(Input input) {
        Slot slot = input.slot();
        Class<?> type = slot.type().rawType();
        List<?> items = slot.isCollectionOrArray() && !ArgumentReplacer.withholds(exchange, input)
                ? itemsOf(exchange.read(input))
                : null;
        if (items == null || items.size() > calls(slot)) {
            return;
        }
        if (type.isArray() && type.getComponentType().isPrimitive() && items.size() < calls(slot)) {
            // The array is as long as the values are many, and a blank one would become a zero.
            Errors errors = exchange.request().errors();
            errors.addRefusal(slot.source(), slot.name(), GeneralReason.REQUIRED.refuse());
            throw errors.toException();
        }
        int calls = calls(slot);
        pending.put(
                input,
                IntStream.iterate(0, call -> (call + 1) % calls)
                        .mapToObj(call -> call < items.size() ? items.get(call) : null)
                        .iterator());
    }

    static @Nullable Object deliver(Reading reading, @Nullable String text, Exchange exchange) {
        ValueByValue prepared = exchange.attachment(ValueByValue.class);
        Iterator<?> items = prepared == null ? null : prepared.pending.get(reading.whole());
        return items != null ? items.next() : reading.read(text, exchange);
    }

    private int valuesSeen(Slot slot) {
        return seen.computeIfAbsent(
                List.of(slot.source(), slot.name()),
                key -> exchange.request()
                        .values(slot.source(), slot.name(), slot.encoded())
                        .size());
    }

    private int calls(Slot slot) {
        return Math.max(valuesSeen(slot), slot.defaultValue() == null ? 0 : 1);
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
