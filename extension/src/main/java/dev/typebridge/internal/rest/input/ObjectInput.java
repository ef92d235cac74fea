package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.internal.binding.BindOptions;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.Outcome;
import dev.typebridge.internal.binding.PreparedBinding;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.rest.problem.Errors;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds an object or a map from many of the request's values. */
public final class ObjectInput implements Input {

    private static final String NO_PREFIX = "*";

    private final Slot slot;
    private final DefaultBinder binder;
    private final Resolvers resolvers;
    private final BindOptions options;
    private final PreparedBinding binding;
    private final @Nullable ValueInput asText;

    private ObjectInput(
            Slot slot, DefaultBinder binder, Resolvers resolvers, BindOptions options, @Nullable ValueInput asText) {
        this.slot = slot;
        this.binder = binder;
        this.options = options;
        this.binding = binder.prepare(targetOf(slot), options);
        this.asText = asText;
        this.resolvers = resolvers;
        Problems problems = new Problems();
        binding.resolved().forEach((place, member) -> {
            if (resolvers.ofMember(member).isEmpty()) {
                problems.add(place, Resolvers.MISSING);
            }
        });
        problems.throwIfAny();
    }

    /** For a parameter with {@code @Bind}. */
    static ObjectInput bound(Slot slot, Bind bind, DefaultBinder binder, Resolvers resolvers) {
        BindOptions options = BindOptions.from(Source.PATH, Source.QUERY, Source.FORM)
                .withPrefix(bind.value().equals(NO_PREFIX) ? "" : bind.value())
                .withStrict(bind.strict())
                .withOnly(List.of(bind.only()));
        if (!PathReader.isPath(options.reading().prefix())) {
            throw new DeclarationException("The prefix " + Excerpt.of(bind.value())
                    + " is no path, so no name would lie below it. Write a name such as \"filter\" or \"filters[0]\".");
        }
        return new ObjectInput(slot, binder, resolvers, validating(slot, options), null);
    }

    /**
     * For a parameter of one source.
     *
     * @param asText reads the parameter, for a type that has a text form too, unless the request names its members
     */
    static ObjectInput named(Slot slot, DefaultBinder binder, Resolvers resolvers, @Nullable ValueInput asText) {
        BindOptions options =
                BindOptions.from(slot.source()).withPrefix(slot.name().equals(NO_PREFIX) ? "" : slot.name());
        return new ObjectInput(
                slot, binder, resolvers, validating(slot, options), slot.name().equals(NO_PREFIX) ? null : asText);
    }

    private static BindOptions validating(Slot slot, BindOptions options) {
        // A runtime would find the violations only after the conversion errors had already been answered.
        boolean validated = wantsOutcome(slot) || slot.isValidated();
        return validated
                ? options.withValidation(
                        BindOptions.Validation.ALWAYS,
                        Constraints.isApiPresent() ? Groups.of(slot.element()) : List.of())
                : options;
    }

    static boolean wantsOutcome(Slot slot) {
        return slot.type().rawType() == BindingResult.class;
    }

    private static TypeRef<?> targetOf(Slot slot) {
        if (!wantsOutcome(slot)) {
            return slot.type();
        }
        TypeRef<?> target = slot.type().typeArgument(BindingResult.class, 0);
        if (target.rawType() == Object.class) {
            throw new DeclarationException("Name the type to bind, as in BindingResult<Signup>.");
        }
        return target;
    }

    /** Gives this input for a method whose other parameters have these names, which strict binding must allow. */
    ObjectInput beside(Set<String> names) {
        boolean strict = slot.type().annotation(Bind.class).filter(Bind::strict).isPresent();
        return strict ? new ObjectInput(slot, binder, resolvers, options.withForeign(names), asText) : this;
    }

    @Override
    public Slot slot() {
        return slot;
    }

    public boolean hasResolvedMembers() {
        return !binding.resolved().isEmpty();
    }

    /** Tells whether the form may hold members of the object, rather than its one text. Interceptors must be the first to look. */
    public boolean mayBindForm(RecordedRequest request) {
        return asText == null
                || !request.readerInterceptors().isEmpty()
                || !request.knowsForm()
                || namesMembers(request);
    }

    boolean readsForm() {
        return binding.sources().contains(Source.FORM);
    }

    /** Tells whether the parameter would have worked without Typebridge, as a single text. */
    boolean hasTextForm() {
        return asText != null;
    }

    @Override
    public @Nullable Object read(Exchange exchange) {
        RecordedRequest request = exchange.request();
        if (asText != null && !namesMembers(request)) {
            return asText.read(exchange);
        }
        if (exchange.endpoint() == null && readsForm()) {
            exchange.attach(this);
        }
        Budget budget = exchange.budget();
        // A field may be read before the method is known, and again after.
        budget.refund(slot);
        RequestSources sources = new RequestSources(exchange, slot, resolvers);
        Outcome<Object> outcome = budget.billTo(slot, () -> bind(request, sources, budget));
        exchange.remember(slot, outcome);
        if (sources.refusals().isEmpty() && (wantsOutcome(slot) || !outcome.hasErrors())) {
            return wantsOutcome(slot) ? outcome : outcome.valueOrNull();
        }
        Errors errors = request.errors();
        outcome.inputErrors().forEach(errors::add);
        errors.addOmitted(outcome.unlistedErrors());
        for (InvalidRequestException refusal : sources.refusals()) {
            if (refusal.errors().isEmpty()) {
                throw refusal;
            }
            errors.addAll(refusal);
        }
        throw errors.toException();
    }

    private Outcome<Object> bind(RecordedRequest request, Sources sources, Budget budget) {
        HeaderValue type = HeaderValue.contentTypeOf(request.context());
        boolean expectsForm = type.isForm()
                || (type.main().isEmpty() && request.context().getMethod().equals(HttpMethod.POST));
        Source likeliest = !slot.has(Bind.class) ? slot.source() : expectsForm ? Source.FORM : Source.QUERY;
        return binding.bind(sources, request.locale(), request.language(), likeliest, budget);
    }

    private boolean namesMembers(RecordedRequest request) {
        String name = slot.name();
        return request.all(slot.source(), slot.encoded()).keySet().stream()
                .anyMatch(key -> key.length() > name.length()
                        && key.regionMatches(slot.source() == Source.HEADER, 0, name, 0, name.length())
                        && (key.charAt(name.length()) == '.' || key.charAt(name.length()) == '['));
    }
}
