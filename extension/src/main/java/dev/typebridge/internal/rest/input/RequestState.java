package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.binding.DefaultBindingResult;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request on its way to a resource method. One thread works on it at a time. */
public final class RequestState {

    private final RecordedRequest request;
    private final DefaultConverters current;
    private @Nullable DefaultConverters pinned;
    private @Nullable Budget budget;
    private @Nullable Endpoint endpoint;
    private @Nullable Notes notes;
    private boolean matching;

    /** What only a request with objects or with errors needs. */
    private static final class Notes {
        final Map<ParamExtractor, Optional<Object>> values = new HashMap<>();
        final Map<ParamExtractor, InvalidRequestException> refusals = new LinkedHashMap<>();
        final Map<ParamSpec, DefaultBindingResult<Object>> outcomes = new HashMap<>();
        final Map<Class<?>, Object> attachments = new HashMap<>();
        Body body = Body.UNREAD;

        @Nullable
        Object bodyValue;

        @Nullable
        WebApplicationException answer;
    }

    /** What has become of the request's body. */
    public enum Body {
        UNREAD,
        /** The runtime is to read it, although the method has an extractor in its place. */
        YIELDED,
        TAKEN,
        READ
    }

    public RequestState(RecordedRequest request, DefaultConverters converters) {
        this.request = request;
        this.current = converters;
    }

    public RecordedRequest request() {
        return request;
    }

    /** Gives one set of converters for all parameters, whatever is registered meanwhile. */
    DefaultConverters converters() {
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

    /** Forgets what was read for the pre-matching filters, since they may have changed the request afterwards. */
    public void beginMatching(ContainerRequestContext filtered) {
        request.changedTo(filtered);
        notes = null;
        matching = true;
    }

    /** Tells whether the pre-matching filters are done. */
    public boolean hasBegunMatching() {
        return matching;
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

    /** Reads an extractor, at most once. */
    public @Nullable Object read(ParamExtractor extractor) {
        InvalidRequestException refusal = notes().refusals.get(extractor);
        if (refusal != null) {
            throw refusal;
        }
        if (!notes().values.containsKey(extractor)) {
            Optional<Object> value = Optional.ofNullable(extractor.read(this));
            notes().values.put(extractor, value);
        }
        return Objects.requireNonNull(notes().values.get(extractor)).orElse(null);
    }

    /** Puts what a reader interceptor has returned in the place of an extractor's value. */
    public void replace(ParamExtractor extractor, @Nullable Object value) {
        notes().values.put(extractor, Optional.ofNullable(value));
    }

    public void refused(ParamExtractor extractor, InvalidRequestException refusal) {
        notes().refusals.putIfAbsent(extractor, refusal);
    }

    public Map<ParamExtractor, InvalidRequestException> refusals() {
        return notes == null ? Map.of() : notes.refusals;
    }

    /** Keeps what few requests need, such as an adapter's state: one object of each class. */
    public void attach(Object state) {
        notes().attachments.put(state.getClass(), state);
    }

    public <T> @Nullable T attachment(Class<T> type) {
        return notes == null ? null : type.cast(notes.attachments.get(type));
    }

    void remember(ParamSpec spec, DefaultBindingResult<Object> outcome) {
        notes().outcomes.put(spec, outcome);
    }

    public Optional<DefaultBindingResult<Object>> outcomeOf(ParamSpec spec) {
        return Optional.ofNullable(notes().outcomes.get(spec));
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

    /** Gives the answer to a bad request, worked out once: a runtime may go on injecting fields after the first fails. */
    public WebApplicationException answer(Supplier<WebApplicationException> maker) {
        WebApplicationException known = notes().answer;
        if (known == null) {
            known = maker.get();
            notes().answer = known;
        }
        return known;
    }
}
