package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.binding.Outcome;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.WebApplicationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One request on its way to a resource method. One thread works on it at a time. */
public final class Exchange {

    private final RecordedRequest request;
    private final View current;
    private @Nullable View pinned;
    private @Nullable Budget budget;
    private @Nullable Endpoint endpoint;
    private @Nullable Notes notes;

    /** What only a request with objects or with errors needs. */
    private static final class Notes {
        final Map<Input, Optional<Object>> values = new HashMap<>();
        final Map<Input, InvalidRequestException> refusals = new LinkedHashMap<>();
        final Map<Slot, Outcome<Object>> outcomes = new HashMap<>();
        final Map<Input, Iterator<?>> items = new HashMap<>();
        final Set<Input> withheld = new HashSet<>();
        Body body = Body.UNREAD;

        @Nullable
        Object bodyValue;

        @Nullable
        WebApplicationException answer;
    }

    /** What has become of the request's body. */
    public enum Body {
        UNREAD,
        /** The runtime is to read it, although the method has an input in its place. */
        YIELDED,
        TAKEN,
        READ
    }

    public Exchange(RecordedRequest request, View converters) {
        this.request = request;
        this.current = converters;
    }

    public RecordedRequest request() {
        return request;
    }

    /** Gives one set of converters for all parameters, whatever is registered meanwhile. */
    View converters() {
        if (pinned == null) {
            pinned = current.pinned();
        }
        return pinned;
    }

    /** Gives the budget that all parameters of the request share. */
    Budget budget() {
        if (budget == null) {
            budget = new Budget(current.settings().limits());
        }
        return budget;
    }

    /** Gives null until the request filters have run. */
    public @Nullable Endpoint endpoint() {
        return endpoint;
    }

    public void matched(Endpoint matched) {
        endpoint = matched;
    }

    private Notes notes() {
        if (notes == null) {
            notes = new Notes();
        }
        return notes;
    }

    /** Reads an input, at most once. */
    public @Nullable Object read(Input input) {
        InvalidRequestException refusal = notes().refusals.get(input);
        if (refusal != null) {
            throw refusal;
        }
        if (!notes().values.containsKey(input)) {
            Optional<Object> value = Optional.ofNullable(input.read(this));
            notes().values.put(input, value);
        }
        return Objects.requireNonNull(notes().values.get(input)).orElse(null);
    }

    public void refused(Input input, InvalidRequestException refusal) {
        notes().refusals.putIfAbsent(input, refusal);
    }

    public Map<Input, InvalidRequestException> refusals() {
        return notes == null ? Map.of() : notes.refusals;
    }

    /** Readies a collection's items for a number of calls, of which the last may get none; and then again. */
    public void handOut(Input input, List<?> items, int calls) {
        notes().items
                .put(
                        input,
                        IntStream.iterate(0, call -> (call + 1) % calls)
                                .mapToObj(call -> call < items.size() ? items.get(call) : null)
                                .iterator());
    }

    public @Nullable Iterator<?> itemsOf(Input input) {
        return notes == null ? null : notes.items.get(input);
    }

    /** Notes that an input's value will be put in its place later, so that the runtime need not get it. */
    public void withhold(Input input) {
        notes().withheld.add(input);
    }

    public boolean withholds(@Nullable Input input) {
        return notes != null && notes.withheld.contains(input);
    }

    void remember(Slot slot, Outcome<Object> outcome) {
        notes().outcomes.put(slot, outcome);
    }

    public Optional<Outcome<Object>> outcomeOf(Slot slot) {
        return Optional.ofNullable(notes().outcomes.get(slot));
    }

    public Body body() {
        return notes == null ? Body.UNREAD : notes.body;
    }

    public @Nullable Object bodyValue() {
        return notes().bodyValue;
    }

    public void body(Body state, @Nullable Object value) {
        notes().body = state;
        notes().bodyValue = value;
    }

    /** Gives the answer to a bad request, worked out once: Jersey goes on injecting fields after the first fails. */
    public WebApplicationException answer(Supplier<WebApplicationException> maker) {
        WebApplicationException known = notes().answer;
        if (known == null) {
            known = maker.get();
            notes().answer = known;
        }
        return known;
    }
}
