package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.problem.Errors;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.vendor.Vendor;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves a runtime that builds every collection itself, with one call of the converter for each value that was sent, and
 * that calls none for an absent {@code Optional}. The whole is converted beforehand, blank values are added to the
 * request until there is a call for each item, and the calls then hand out the items in turn.
 */
final class ValueByValue {

    private final Exchange exchange;
    private final Vendor vendor;

    /** How many values the runtime sees under a source and name, which two parameters may share. */
    private final Map<List<Object>, Integer> seen = new HashMap<>();

    private ValueByValue(Exchange exchange, Vendor vendor) {
        this.exchange = exchange;
        this.vendor = vendor;
    }

    static void prepare(Exchange exchange, Endpoint endpoint, Vendor vendor) {
        boolean hasForm =
                HeaderValue.contentTypeOf(exchange.request().context()).isUrlEncoded();
        List<Input> inputs = endpoint.entries().stream()
                .map(Endpoint.Entry::input)
                .filter(Objects::nonNull)
                .filter(input -> input.slot().isNamed()
                        && Types.isContainer(input.slot().type().rawType()))
                .filter(input -> hasForm || input.slot().source() != Source.FORM)
                .toList();
        ValueByValue preparation = new ValueByValue(exchange, vendor);
        for (Consumer<Input> step : List.<Consumer<Input>>of(preparation::addCalls, preparation::handOut)) {
            for (Input input : inputs) {
                try {
                    step.accept(input);
                } catch (InvalidRequestException refusal) {
                    exchange.refused(input, refusal);
                } catch (RuntimeException e) {
                    throw ApplicationFailure.of(e);
                }
            }
        }
    }

    private void addCalls(Input input) {
        if (exchange.withholds(input)) {
            // Its mistakes are found here all the same, where the runtime maps an exception as usual.
            exchange.read(input);
            return;
        }
        Slot slot = input.slot();
        int needed = isBuiltByRuntime(slot) ? itemsOf(exchange.read(input)).size() : 1;
        int present = valuesSeen(slot);
        if (needed > calls(slot)) {
            exchange.request().keep(slot.source());
            if (vendor.addBlankValues(exchange.request().context(), slot, present, needed - present)) {
                seen.put(List.of(slot.source(), slot.name()), needed);
            }
        }
    }

    private void handOut(Input input) {
        Slot slot = input.slot();
        Class<?> type = slot.type().rawType();
        List<?> items = isBuiltByRuntime(slot) && !exchange.withholds(input) ? itemsOf(exchange.read(input)) : null;
        if (items == null || items.size() > calls(slot)) {
            return;
        }
        if (type.isArray() && type.getComponentType().isPrimitive() && items.size() < calls(slot)) {
            // The array is as long as the values are many, and a blank one would become a zero.
            Errors errors = exchange.request().errors();
            errors.addRefusal(slot.source(), slot.name(), GeneralReason.REQUIRED.refuse());
            throw errors.toException();
        }
        exchange.handOut(input, items, calls(slot));
    }

    private static boolean isBuiltByRuntime(Slot slot) {
        return slot.type().rawType().isArray()
                || Collection.class.isAssignableFrom(slot.type().rawType());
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
