package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Emptiness;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ParameterStyles;
import dev.typebridge.internal.rest.model.SpecConventions;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.BudgetExceededException;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Converts one named value, or the repeated values of a collection. */
public final class ValueExtractor implements ParamExtractor {

    private final ParamSpec spec;
    private final DefaultConverters home;
    private final TypePair pair;
    private final boolean followsSpecConvention;
    private final boolean isOptionalText;
    private final @Nullable VerbatimItems verbatim;

    /** What the parameter's OpenAPI style puts between items. */
    private final @Nullable String separator;

    /** What some runtimes pass for an absent value that has no default. */
    private final Set<String> standIns;

    /** The exceptions of a type's own {@code valueOf} always meant bad input to a runtime, and still do. */
    ValueExtractor(
            ParamSpec spec, DefaultConverters home, boolean followsSpecConvention, @Nullable VerbatimItems verbatim) {
        this.verbatim = verbatim;
        this.separator =
                spec.layers().size() > 1 ? ParameterStyles.separatorOf(spec).orElse(null) : null;
        this.spec = spec;
        this.home = home;
        this.pair = new TypePair(Types.STRING, spec.type());
        this.followsSpecConvention = followsSpecConvention;
        Class<?> type = spec.type().rawType();
        this.standIns = type.isPrimitive()
                ? Set.of("0", "0.0", "false", "\0")
                : Types.isContainer(type) ? Set.of("", "[]") : Set.of();
        this.isOptionalText = spec.type().rawType() == Optional.class
                && spec.type().typeArgument(Optional.class, 0).rawType() == String.class;
    }

    @Override
    public ParamSpec spec() {
        return spec;
    }

    @Override
    public @Nullable Object read(RequestState state) {
        state.budget().refund(this);
        return convert(sent(state), state);
    }

    /** Converts the runtime's text, and turns to the request only for what one text cannot carry. */
    public @Nullable Object read(@Nullable String text, RequestState state) {
        boolean mayBeDefault = text == null || text.equals(spec.defaultValue()) || standIns.contains(text);
        if (converterIn(state.converters()).takesRepeatedValues()) {
            // A list is read whole each time, whereas calls for a single value may be those for the elements of one.
            state.budget().refund(this);
            List<String> sent = sent(state);
            return convert(sent.isEmpty() && !mayBeDefault ? List.of(text) : sent, state);
        }
        // A default is written in the configured locale, and must not be read in the client's.
        boolean wasSent = text != null && (!mayBeDefault || sent(state).contains(text));
        return convert(wasSent ? List.of(text) : List.of(), state);
    }

    /** Converts one value of a container. A blank one does not take the default, which stands for all of them. */
    public @Nullable Object readItem(@Nullable String text, RequestState state) {
        if (text == null || !Whitespace.isBlank(text) || spec.defaultValue() == null) {
            return read(text, state);
        }
        Object value = attempt(converterIn(state.converters()), List.of(text));
        return value != null ? value : Types.nothing(spec.type().rawType());
    }

    /** Tells whether the items are strings or the application's own type, which a runtime reads just as well. */
    public boolean hasVerbatimItems() {
        return verbatim != null;
    }

    /** Converts with no request at hand, as when a runtime tries the default at deployment. */
    public @Nullable Object readAlone(@Nullable String text) {
        if (text == null || text.equals(spec.defaultValue())) {
            return absent(home);
        }
        if (converterIn(home).takesRepeatedValues()) {
            throw new IllegalStateException("The request is not known on this thread, so the repeated values of "
                    + spec.annotationText() + " cannot be read");
        }
        try {
            Object value = attempt(converterIn(home), List.of(text));
            return value != null ? value : absent(home);
        } catch (Refusal refusal) {
            throw refuse(refusal, new RequestErrors(home.settings(), home.locale()));
        }
    }

    /** A bare key's value may be null. */
    private List<String> sent(RequestState state) {
        List<String> plain = state.request().valuesAsGiven(spec.source(), spec.name(), spec.encoded());
        return plain.isEmpty() && converterIn(state.converters()).takesRepeatedValues()
                ? ListSpellings.bracketed(spec, state)
                : plain;
    }

    public boolean isSentInBrackets(RequestState state) {
        return !ListSpellings.bracketed(spec, state).isEmpty();
    }

    private List<String> items(List<String> values) {
        return separator == null || !converterIn(home).takesRepeatedValues()
                ? values
                : ListSpellings.split(
                        values, separator, home.settings().limits().items());
    }

    /** Tells whether the request has no value for it, a blank one, or a list without items. */
    boolean isMissing(RequestState state) {
        List<String> sent = sent(state);
        return converterIn(state.converters()).takesRepeatedValues()
                ? Emptiness.isEmpty(sent) || Emptiness.isEmpty(state.read(this))
                : sent.isEmpty() || Emptiness.isEmpty(sent.get(0));
    }

    private @Nullable Object convert(List<String> values, RequestState state) {
        DefaultConverters converters = state.converters();
        List<String> sent = items(values);
        if (sent.isEmpty()) {
            return absent(converters);
        }
        ResolvedConverter usual = converterIn(converters);
        ResolvedConverter converter = usual.followsLocale()
                ? converters.withLocale(state.request().locale()).require(pair)
                : usual;
        Budget budget = state.budget();
        try {
            Object value =
                    budget.billTo(this, () -> budget.run(() -> attempt(converter, RecordedRequest.withoutNulls(sent))));
            if (verbatim != null && verbatim.differFrom(value, sent)) {
                value = verbatim.read(sent, converters);
            } else if (value == null && isNullByConvention(converter, sent.get(0))) {
                return null;
            }
            return value != null ? value : absent(converters);
        } catch (Refusal refusal) {
            throw refuse(refusal, state.request().errors());
        } catch (BudgetExceededException e) {
            if (home.settings().runtimeErrors()) {
                throw asSpecified(budget.refusal());
            }
            RequestErrors errors = state.request().errors();
            errors.addRefusal(spec.source(), "", budget.refusal());
            throw errors.toException();
        }
    }

    /** A null from {@code fromString} is a value, and the runtime's to replace by the default if it does so. */
    private boolean isNullByConvention(ResolvedConverter converter, @Nullable String text) {
        if (!followsSpecConvention
                || text == null
                || Types.isContainer(spec.type().rawType())) {
            return false;
        }
        try {
            return !Whitespace.isBlank(text) || spec.defaultValue() == null || converter.convert(text) == null;
        } catch (RuntimeException blankIsNoValue) {
            return false;
        }
    }

    private WebApplicationException refuse(Refusal refusal, RequestErrors errors) {
        if (home.settings().runtimeErrors()) {
            return asSpecified(refusal);
        }
        errors.addRefusal(spec.source(), spec.name(), refusal);
        return errors.toException();
    }

    /** Wraps what the type's own {@code valueOf} or constructor has thrown, as a runtime does; else the refusal. */
    private WebApplicationException asSpecified(Refusal refusal) {
        Throwable cause = followsSpecConvention && refusal.getCause() != null ? refusal.getCause() : refusal;
        return switch (spec.source()) {
            case QUERY, PATH, MATRIX -> new NotFoundException(cause);
            default -> new BadRequestException(cause);
        };
    }

    private ResolvedConverter converterIn(DefaultConverters converters) {
        return converters.derived(this, () -> converters.require(pair));
    }

    /** Gives null for no value, which is also what blank text is to a type that has no use for it. */
    private @Nullable Object attempt(ResolvedConverter converter, List<String> texts) {
        boolean repeated = converter.takesRepeatedValues();
        if (isOptionalText && texts.get(0).isEmpty()) {
            return Optional.empty();
        }
        boolean blank = repeated ? texts.stream().allMatch(Whitespace::isBlank) : Whitespace.isBlank(texts.get(0));
        try {
            Object value = repeated ? converter.convertRepeated(texts) : converter.convert(texts.get(0));
            return blank && isEmpty(value) ? null : value;
        } catch (WebApplicationException | DeclarationException e) {
            throw e;
        } catch (RuntimeException e) {
            if (blank) {
                return null;
            }
            throw followsSpecConvention && !(e instanceof Refusal) ? Refusal.because(e) : e;
        }
    }

    private static boolean isEmpty(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return isEmpty(optional.orElse(null));
        }
        return value == null
                || value.equals(Types.emptyOptional(value.getClass()))
                || (value instanceof Collection<?> collection && collection.isEmpty())
                || (value.getClass().isArray() && Array.getLength(value) == 0);
    }

    private @Nullable Object absent(DefaultConverters converters) {
        ResolvedConverter converter = converterIn(converters);
        String text = spec.defaultValue();
        Object value = null;
        if (text != null) {
            try {
                value = attempt(converter, items(List.of(text)));
            } catch (Refusal refusal) {
                value = asTheJdkReadsIt(text)
                        .orElseThrow(() -> new DeclarationException(unreadable(text, refusal), refusal));
            }
        }
        if (value != null) {
            return value;
        }
        Class<?> type = spec.type().rawType();
        if (converter.takesRepeatedValues()) {
            return converter.convertRepeated(List.of());
        }
        return Types.nothing(type);
    }

    private Optional<Object> asTheJdkReadsIt(String text) {
        return converterIn(home).step() == ChainStep.BUILT_IN
                ? SpecConventions.readWithJdk(spec.type(), text)
                : Optional.empty();
    }

    private String unreadable(String text, Refusal refusal) {
        return "@DefaultValue(" + Excerpt.of(text) + ") cannot be read as " + spec.type() + ": "
                + refusal.reason(Locale.ENGLISH) + ". Write a value that a client could send.";
    }

    /** Tries the default. A converter that needs a request, or data that is not there yet, cannot be judged now. */
    public Optional<String> problemWithDefault(Consumer<String> warnings) {
        String text = spec.defaultValue();
        try {
            if (text != null) {
                attempt(converterIn(home), items(List.of(text)));
            }
        } catch (Refusal refusal) {
            Optional<Object> lenient = asTheJdkReadsIt(Objects.requireNonNull(text));
            lenient.ifPresent(value -> warnings.accept(unreadable(text, refusal) + " Meanwhile it is " + value + "."));
            if (lenient.isEmpty() && !refusal.code().equals(Code.NOT_FOUND.text())) {
                return Optional.of(unreadable(text, refusal));
            }
        } catch (RuntimeException undecided) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    /** Tells whether the value is handed on as it is, so that no request can make it fail. */
    boolean isPlainText() {
        ResolvedConverter converter = spec.type().rawType() == String.class ? home.find(pair) : null;
        return converter != null && converter.step() == ChainStep.BUILT_IN;
    }
}
