package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Traits;
import dev.typebridge.internal.type.Types;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@link Converters} of an engine, in one locale and zone. The methods beyond the interface serve the library. */
public final class View implements ViewSource {

    private final Supplier<Snapshot> current;

    /** The scope last used. A race only makes a thread look it up again. */
    private Scope scope;

    View(Supplier<Snapshot> current, Scope scope) {
        this.current = current;
        this.scope = scope;
    }

    /** Gives the view behind converters that Typebridge made. */
    public static View of(Converters converters) {
        if (converters instanceof ViewSource source) {
            return source.view();
        }
        throw new DeclarationException(converters.getClass().getName() + " is not from Typebridge. Use injected"
                + " Converters, Converters.defaults() or Converters.builder().");
    }

    @Override
    public View view() {
        return this;
    }

    @SuppressWarnings("ReferenceEquality")
    Scope scope() {
        Scope last = scope;
        Snapshot snapshot = current.get();
        if (last.snapshot() != snapshot) {
            last = snapshot.scope(last.viewpoint());
            scope = last;
        }
        return last;
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object source, Class<T> target) {
        return run(lookup(source, target), source);
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object source, TypeRef<T> target) {
        return run(lookup(source, target), source);
    }

    @Override
    public <T> Optional<T> tryConvert(@Nullable Object source, Class<T> target) {
        return attempt(lookup(source, target), source);
    }

    @Override
    public <T> Optional<T> tryConvert(@Nullable Object source, TypeRef<T> target) {
        return attempt(lookup(source, target), source);
    }

    private Resolved lookup(@Nullable Object value, Class<?> target) {
        Scope now = scope();
        Resolved known = value instanceof String ? now.fromText(target) : null;
        return known != null ? known : lookup(now, value, target);
    }

    private static Resolved lookup(Scope now, @Nullable Object value, Class<?> target) {
        return value == null
                ? forNoValue(now, now.typeOf(target))
                : orOverrides(now, now.lookup(classOf(value), target));
    }

    private Resolved lookup(@Nullable Object value, TypeRef<?> target) {
        Scope now = scope();
        return value == null ? forNoValue(now, target) : orOverrides(now, now.lookup(classOf(value), target));
    }

    /** Gives the converter for a value whose type only its class tells. */
    public Resolved converterFor(@Nullable Object value, TypeRef<?> target) {
        return lookup(value, target);
    }

    private static Class<?> classOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    private static Resolved forNoValue(Scope scope, TypeRef<?> target) {
        return new Resolved(
                new Pair(target, target),
                Step.BUILT_IN,
                value -> value,
                Traits.NONE,
                List.of(),
                scope.messages(),
                Dependence.NONE);
    }

    /** An override may answer for a pair that has no converter. */
    private static Resolved orOverrides(Scope scope, Lookup outcome) {
        return outcome instanceof Resolved converter ? converter : onlyOverrides(scope, (Lookup.Missing) outcome);
    }

    private static Resolved onlyOverrides(Scope scope, Lookup.Missing missing) {
        Converter<Object, Object> none = value -> {
            throw missing.toException();
        };
        return new Resolved(
                missing.trail().get(0),
                Step.BUILT_IN,
                none,
                Traits.NONE,
                scope.chain().overrides(),
                scope.messages(),
                Dependence.NONE);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> @Nullable T run(Resolved converter, @Nullable Object value) {
        try {
            return (T) converter.convert(value);
        } catch (Refusal refusal) {
            Budget.charge(Weights.STACK_TRACE);
            throw refusal.withStackTrace();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> Optional<T> attempt(Resolved converter, @Nullable Object value) {
        try {
            return Optional.ofNullable((T) converter.convert(value));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    @Override
    public boolean canConvert(Class<?> source, Class<?> target) {
        return scope().lookup(source, target) instanceof Resolved;
    }

    @Override
    public boolean canConvert(TypeRef<?> source, TypeRef<?> target) {
        return find(new Pair(source, target)) != null;
    }

    @Override
    public <S, T> Converter<S, T> converter(TypeRef<S> source, TypeRef<T> target) {
        return new Handle<>(this, new Pair(source, target).detached());
    }

    @Override
    public String print(@Nullable Object value, TypeRef<?> declared) {
        if (value == null) {
            return "";
        }
        if (!Types.boxed(declared).isInstance(value)) {
            throw new DeclarationException("Cannot print a " + value.getClass().getName() + " as " + declared
                    + ". Pass the value's own type, or convert the value first.");
        }
        Scope now = scope();
        Lookup printer = now.lookup(new Pair(declared, Types.STRING));
        if (printer instanceof Lookup.Missing && declared.rawType() != classOf(value)) {
            TypeRef<?> actual = now.typeOf(classOf(value)).withAnnotations(declared.annotations());
            printer = now.lookup(new Pair(actual, Types.STRING)) instanceof Resolved own ? own : printer;
        }
        return Objects.requireNonNullElse(View.<String>run(orOverrides(now, printer), value), "");
    }

    @Override
    public String explain(TypeRef<?> source, TypeRef<?> target) {
        return Explanation.of(scope(), new Pair(source, target).detached());
    }

    @Override
    public View withLocale(Locale locale) {
        return seenFrom(new Viewpoint(Objects.requireNonNull(locale, "locale"), zone()));
    }

    @Override
    public View withZone(ZoneId zone) {
        return seenFrom(new Viewpoint(locale(), Optional.of(zone)));
    }

    private View seenFrom(Viewpoint viewpoint) {
        return new View(current, current.get().scope(viewpoint));
    }

    /** Gives the converter for a pair in the present set, or null. Its refusals have no stack trace. */
    public @Nullable Resolved find(Pair pair) {
        return scope().lookup(pair) instanceof Resolved converter ? converter : null;
    }

    /** Does as {@link #find}, but throws a {@link DeclarationException} that says what is lacking. */
    public Resolved require(Pair pair) {
        Lookup outcome = scope().lookup(pair);
        if (outcome instanceof Lookup.Missing missing) {
            throw missing.toException();
        }
        return (Resolved) outcome;
    }

    /** Gives a view that later changes do not reach, for work that takes several conversions. */
    public View pinned() {
        return scope().view();
    }

    /**
     * Keeps something worked out from the present set of converters, such as a plan, until that set changes. The value
     * is shared by all locales and zones. Threads that race may each make it.
     */
    @SuppressWarnings("unchecked")
    public <V> V derived(Object key, Supplier<V> maker) {
        Map<Object, Object> derived = scope().snapshot().derived();
        Object known = derived.get(key);
        if (known == null) {
            V made = maker.get();
            known = Objects.requireNonNullElse(derived.putIfAbsent(key, made), made);
        }
        return (V) known;
    }

    public Locale locale() {
        return scope.viewpoint().locale();
    }

    public Optional<ZoneId> zone() {
        return scope.viewpoint().zone();
    }

    public Settings settings() {
        return scope.snapshot().settings();
    }

    public ApplicationMessages messages() {
        return scope.messages();
    }
}
