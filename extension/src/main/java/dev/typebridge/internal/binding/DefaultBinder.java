package dev.typebridge.internal.binding;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.binding.BindOptions.Validation;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.Targets;
import dev.typebridge.internal.binding.run.Binding;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.validation.Constraints;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Binder}. The methods beyond the interface serve containers. */
public final class DefaultBinder implements Binder {

    private static final BindOptions PLAIN = BindOptions.from(Source.FORM).withValidation(Validation.ALWAYS, List.of());

    private final DefaultConverters view;
    private final Constraints constraints;
    private final List<TypedValidator> rules;
    private final BindOptions options;

    public DefaultBinder(DefaultConverters view, Constraints constraints, List<TypedValidator> rules) {
        this(view, constraints, List.copyOf(rules), PLAIN);
    }

    private DefaultBinder(
            DefaultConverters view, Constraints constraints, List<TypedValidator> rules, BindOptions options) {
        this.view = view;
        this.constraints = constraints;
        this.rules = rules;
        this.options = options;
    }

    public static Binder standalone(Converters converters) {
        return new DefaultBinder(DefaultConverters.of(converters), Constraints.standalone(), List.of());
    }

    /** Tells whether a type is meant to be bound from several names, rather than converted from one text. */
    public static boolean isObject(TypeRef<?> type, DefaultConverters view) {
        return Targets.isObject(type, view);
    }

    /** Tells whether names could lead into a type, whether or not it also converts from one text. */
    public static boolean hasMembers(TypeRef<?> type) {
        return Targets.hasMembers(type);
    }

    /**
     * Plans a target for requests.
     *
     * @throws DeclarationException with every problem of the type
     */
    public PreparedBinding prepare(TypeRef<?> target, BindOptions chosen) {
        return new PreparedBinding(view, BindingTarget.Key.of(target, chosen.only(), constraints), chosen, rules);
    }

    @Override
    public <T> BindingResult<T> bind(Map<String, ?> values, Class<T> target) {
        return run(values, keyOf(target), null);
    }

    @Override
    public <T> BindingResult<T> bind(Map<String, ?> values, TypeRef<T> target) {
        return run(values, BindingTarget.Key.of(target, options.only(), constraints), null);
    }

    @Override
    public <T> BindingResult<T> bindOnto(Map<String, ?> values, T existing) {
        if (!Targets.isApplicationClass(existing.getClass())) {
            throw new DeclarationException("Cannot bind onto a "
                    + existing.getClass().getName() + ". Pass a bean or a record; to make a new object, call bind.");
        }
        return run(values, keyOf(existing.getClass()), existing);
    }

    private BindingTarget.Key keyOf(Class<?> type) {
        return new BindingTarget.Key(type, options.only(), constraints);
    }

    private <T> BindingResult<T> run(Map<String, ?> values, BindingTarget.Key key, @Nullable Object existing) {
        DefaultConverters pinned = view.pinned();
        BindingTarget target = key.in(pinned);
        return new DefaultBindingResult<>(Binding.ofMap(
                target.plan(),
                pinned,
                options.reading(),
                values,
                existing,
                target.checks(options, rules),
                Budget.currentOrNew(pinned.settings().limits())));
    }

    @Override
    public Map<String, String> flatten(Object value) {
        return flatten(value, keyOf(value.getClass()));
    }

    @Override
    public <T> Map<String, String> flatten(T value, TypeRef<T> declared) {
        return flatten(value, BindingTarget.Key.of(declared, options.only(), constraints));
    }

    private Map<String, String> flatten(Object value, BindingTarget.Key key) {
        DefaultConverters pinned = view.pinned();
        return Flattener.flatten(
                value, key.in(pinned).plan().root(), options.reading().prefix(), pinned);
    }

    @Override
    public Binder withPrefix(String prefix) {
        return with(options.withPrefix(prefix));
    }

    @Override
    public Binder strict() {
        return with(options.withStrict(true));
    }

    @Override
    public Binder only(String... paths) {
        if (paths.length == 0) {
            throw new DeclarationException("only() lists no member. Name those that may be written.");
        }
        return with(options.withOnly(List.of(paths)));
    }

    @Override
    public Binder withGroups(Class<?>... groups) {
        return with(options.withValidation(Validation.ALWAYS, List.of(groups)));
    }

    @Override
    public Binder withoutConstraints() {
        return with(options.withValidation(Validation.NEVER, List.of()));
    }

    private Binder with(BindOptions replacement) {
        return new DefaultBinder(view, constraints, rules, replacement);
    }

    @Override
    public Binder withLocale(Locale locale) {
        return new DefaultBinder(view.withLocale(locale), constraints, rules, options);
    }

    @Override
    public <T> Binder withValidator(Class<T> type, BindingValidator<? super T> validator) {
        Objects.requireNonNull(validator, "validator");
        TypedValidator rule = new TypedValidator(Objects.requireNonNull(type, "type"), () -> validator);
        return new DefaultBinder(
                view,
                constraints,
                Stream.concat(rules.stream(), Stream.of(rule)).toList(),
                options);
    }
}
