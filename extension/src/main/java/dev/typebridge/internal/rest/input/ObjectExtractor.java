package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.internal.binding.BindOptions;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.DefaultBindingResult;
import dev.typebridge.internal.binding.PreparedBinding;
import dev.typebridge.internal.binding.input.Emptiness;
import dev.typebridge.internal.binding.input.JsonTextParser;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.problem.RequestErrors;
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
public final class ObjectExtractor implements ParamExtractor {

    private static final String NO_PREFIX = "*";

    private final ParamSpec spec;
    private final DefaultBinder binder;
    private final ArgumentResolvers resolvers;
    private final BindOptions options;
    private final PreparedBinding binding;
    private final @Nullable ValueExtractor asText;
    private final boolean mayBeNull;

    private ObjectExtractor(
            ParamSpec spec,
            DefaultBinder binder,
            ArgumentResolvers resolvers,
            BindOptions options,
            @Nullable ValueExtractor asText) {
        this.spec = spec;
        this.binder = binder;
        this.options = options;
        this.binding = binder.prepare(targetOf(spec), options);
        this.asText = asText;
        this.mayBeNull = lacksDefault() && !wantsOutcome(spec) && !spec.isCollectionOrArray();
        this.resolvers = resolvers;
        Problems problems = new Problems();
        binding.resolved().forEach((place, member) -> {
            if (resolvers.ofMember(member).isEmpty()) {
                problems.add(place, ArgumentResolvers.MISSING);
            }
        });
        problems.throwIfAny();
    }

    /** For a parameter with {@code @Bind}. */
    static ObjectExtractor bound(ParamSpec spec, Bind bind, DefaultBinder binder, ArgumentResolvers resolvers) {
        BindOptions options = BindOptions.from(Source.PATH, Source.QUERY, Source.FORM)
                .withPrefix(bind.value().equals(NO_PREFIX) ? "" : bind.value())
                .withStrict(bind.strict())
                .withOnly(List.of(bind.only()));
        if (!PathReader.isPath(options.reading().prefix())) {
            throw new DeclarationException("The prefix " + Excerpt.of(bind.value())
                    + " is no path, so no name would lie below it. Write a name such as \"filter\" or \"filters[0]\".");
        }
        return new ObjectExtractor(spec, binder, resolvers, validating(spec, options), null);
    }

    /**
     * For a parameter of one source.
     *
     * @param asText reads the parameter, for a type that has a text form too, unless the request names its members
     */
    static ObjectExtractor named(
            ParamSpec spec, DefaultBinder binder, ArgumentResolvers resolvers, @Nullable ValueExtractor asText) {
        BindOptions options =
                BindOptions.from(spec.source()).withPrefix(spec.name().equals(NO_PREFIX) ? "" : spec.name());
        return new ObjectExtractor(
                spec, binder, resolvers, validating(spec, options), spec.name().equals(NO_PREFIX) ? null : asText);
    }

    private static BindOptions validating(ParamSpec spec, BindOptions options) {
        // A runtime would find the violations only after the conversion errors had already been answered.
        boolean validated = wantsOutcome(spec) || spec.isValidated();
        return validated
                ? options.withValidation(
                        BindOptions.Validation.ALWAYS,
                        Constraints.isApiPresent() ? ValidationGroups.of(spec.element()) : List.of())
                : options;
    }

    static boolean wantsOutcome(ParamSpec spec) {
        return spec.type().rawType() == BindingResult.class;
    }

    private static TypeRef<?> targetOf(ParamSpec spec) {
        if (!wantsOutcome(spec)) {
            return spec.type();
        }
        TypeRef<?> target = spec.type().typeArgument(BindingResult.class, 0);
        if (target.rawType() == Object.class) {
            throw new DeclarationException("Name the type to bind, as in BindingResult<Signup>.");
        }
        return target;
    }

    /** Gives this extractor for a method whose other parameters have these names, which strict binding must allow. */
    ObjectExtractor beside(Set<String> names) {
        boolean strict = spec.type().annotation(Bind.class).filter(Bind::strict).isPresent();
        return strict ? new ObjectExtractor(spec, binder, resolvers, options.withForeign(names), asText) : this;
    }

    @Override
    public ParamSpec spec() {
        return spec;
    }

    /** Tells whether it is a named parameter for which some runtimes ask no converter, since its own name is not sent. */
    public boolean lacksDefault() {
        return spec.defaultValue() == null && !spec.has(Bind.class);
    }

    /** Tells whether the request has the parameter, or any name below it. */
    boolean isSent(RecordedRequest request) {
        String name = spec.name();
        return name.equals(NO_PREFIX)
                || request.all(spec.source(), spec.encoded()).entrySet().stream()
                        .anyMatch(sent -> sent.getKey().equals(name)
                                ? !Emptiness.isEmpty(sent.getValue())
                                : isBelow(sent.getKey(), 0)
                                        || ((sent.getKey().startsWith("_")
                                                        || sent.getKey().startsWith("!"))
                                                && isBelow(sent.getKey(), 1)));
    }

    private boolean isBelow(String key, int start) {
        int end = start + spec.name().length();
        return key.length() > end
                && key.regionMatches(spec.source() == Source.HEADER, start, spec.name(), 0, end - start)
                && (key.charAt(end) == '.' || key.charAt(end) == '[');
    }

    public boolean hasResolvedMembers() {
        return !binding.resolved().isEmpty();
    }

    /** Tells whether the form may hold members of the object, rather than one text as it could without the jar. */
    public boolean mayBindForm(RecordedRequest request) {
        return asText == null || !request.knowsForm() || namesMembers(request);
    }

    boolean readsForm() {
        return binding.sources().contains(Source.FORM);
    }

    /** Tells whether the parameter would have worked without Typebridge, as a single text. */
    boolean hasTextForm() {
        return asText != null;
    }

    @Override
    public @Nullable Object read(RequestState state) {
        RecordedRequest request = state.request();
        if (asText != null && !namesMembers(request)) {
            return asText.read(state);
        }
        if (mayBeNull && !isSent(request)) {
            return null;
        }
        if (state.endpoint() == null && readsForm()) {
            state.attach(this);
        }
        Budget budget = state.budget();
        // A field may be read before the method is known, and again after.
        budget.refund(spec);
        RequestSources sources = new RequestSources(state, spec, resolvers);
        DefaultBindingResult<Object> outcome = budget.billTo(spec, () -> bind(request, sources, budget));
        state.remember(spec, outcome);
        if (sources.refusals().isEmpty() && (wantsOutcome(spec) || !outcome.hasErrors())) {
            return wantsOutcome(spec) ? outcome : outcome.valueOrNull();
        }
        RequestErrors errors = request.errors();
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

    private DefaultBindingResult<Object> bind(RecordedRequest request, Sources sources, Budget budget) {
        HeaderValue type = HeaderValue.contentTypeOf(request.context());
        boolean expectsForm = type.isForm()
                || (type.main().isEmpty() && request.context().getMethod().equals(HttpMethod.POST));
        Source likeliest = !spec.has(Bind.class) ? spec.source() : expectsForm ? Source.FORM : Source.QUERY;
        return binding.bind(
                sources,
                request.locale(binding.followsLocale() || wantsOutcome(spec)),
                request.language(),
                likeliest,
                budget);
    }

    private boolean namesMembers(RecordedRequest request) {
        String name = spec.name();
        boolean json = spec.element().rawType().isRecord()
                && !spec.source().hasFixedNames()
                && request.values(spec.source(), name, spec.encoded()).stream()
                        .anyMatch(text -> JsonTextParser.begins(text, '{'));
        return json
                || request.all(spec.source(), spec.encoded()).keySet().stream().anyMatch(key -> isBelow(key, 0));
    }
}
