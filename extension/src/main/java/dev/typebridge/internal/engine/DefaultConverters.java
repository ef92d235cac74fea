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
import dev.typebridge.internal.text.ConverterTraits;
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
public final class DefaultConverters implements ViewSource {

    private final Supplier<Snapshot> current;

    /** The scope last used. A race only makes a thread look it up again. */
    private ConversionScope scope;

    DefaultConverters(Supplier<Snapshot> current, ConversionScope scope) {
        this.current = current;
        this.scope = scope;
    }

    /** Gives the view behind converters that Typebridge made. */
    public static DefaultConverters of(Converters converters) {
        if (converters instanceof ViewSource source) {
            return source.view();
        }
        throw new DeclarationException(converters.getClass().getName() + " is not from Typebridge. Use injected"
                + " Converters, Converters.defaults() or Converters.builder().");
    }

    @Override
    public DefaultConverters view() {
        return this;
    }

    @SuppressWarnings("ReferenceEquality")
    ConversionScope scope() {
        ConversionScope last = scope;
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
        return run(converterFor(source, target), source);
    }

    @Override
    public <T> Optional<T> tryConvert(@Nullable Object source, Class<T> target) {
        return attempt(lookup(source, target), source);
    }

    @Override
    public <T> Optional<T> tryConvert(@Nullable Object source, TypeRef<T> target) {
        return attempt(converterFor(source, target), source);
    }

    private ResolvedConverter lookup(@Nullable Object value, Class<?> target) {
        ConversionScope now = scope();
        ResolvedConverter known = value instanceof String ? now.fromText(target) : null;
        return known != null ? known : lookup(now, value, target);
    }

    private static ResolvedConverter lookup(ConversionScope now, @Nullable Object value, Class<?> target) {
        return value == null
                ? forNoValue(now, now.typeOf(target))
                : orOverrides(now, now.lookup(classOf(value), target));
    }

    /** Gives the converter for a value whose type only its class tells. */
    public ResolvedConverter converterFor(@Nullable Object value, TypeRef<?> target) {
        ConversionScope now = scope();
        return value == null ? forNoValue(now, target) : orOverrides(now, now.lookup(classOf(value), target));
    }

    private static Class<?> classOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    private static ResolvedConverter forNoValue(ConversionScope scope, TypeRef<?> target) {
        return new ResolvedConverter(
                new TypePair(target, target),
                ChainStep.BUILT_IN,
                value -> value,
                ConverterTraits.NONE,
                List.of(),
                scope.messages(),
                LocaleDependence.NONE);
    }

    /** An override may answer for a pair that has no converter. */
    private static ResolvedConverter orOverrides(ConversionScope scope, ResolutionResult outcome) {
        return outcome instanceof ResolvedConverter converter
                ? converter
                : onlyOverrides(scope, (ResolutionResult.Missing) outcome);
    }

    private static ResolvedConverter onlyOverrides(ConversionScope scope, ResolutionResult.Missing missing) {
        Converter<Object, Object> none = value -> {
            throw missing.toException();
        };
        return new ResolvedConverter(
                missing.trail().get(0),
                ChainStep.BUILT_IN,
                none,
                ConverterTraits.NONE,
                scope.chain().overrides(),
                scope.messages(),
                LocaleDependence.NONE);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> @Nullable T run(ResolvedConverter converter, @Nullable Object value) {
        try {
            return (T) converter.convert(value);
        } catch (Refusal refusal) {
            Budget.charge(Weights.STACK_TRACE);
            throw refusal.withStackTrace();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> Optional<T> attempt(ResolvedConverter converter, @Nullable Object value) {
        try {
            return Optional.ofNullable((T) converter.convert(value));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    @Override
    public boolean canConvert(Class<?> source, Class<?> target) {
        return scope().lookup(source, target) instanceof ResolvedConverter;
    }

    @Override
    public boolean canConvert(TypeRef<?> source, TypeRef<?> target) {
        return find(new TypePair(source, target)) != null;
    }

    @Override
    public <S, T> Converter<S, T> converter(TypeRef<S> source, TypeRef<T> target) {
        return new ConverterHandle<>(this, new TypePair(source, target).detached());
    }

    @Override
    public String print(@Nullable Object value, TypeRef<?> declared) {
        Objects.requireNonNull(declared, "The declared type is null");
        if (value == null) {
            return "";
        }
        if (!Types.boxed(declared).isInstance(value)) {
            throw new DeclarationException("Cannot print a " + value.getClass().getName() + " as " + declared
                    + ". Pass the value's own type, or convert the value first.");
        }
        ConversionScope now = scope();
        ResolutionResult printer = now.lookup(new TypePair(declared, Types.STRING));
        if (printer instanceof ResolutionResult.Missing && declared.rawType() != classOf(value)) {
            TypeRef<?> actual = now.typeOf(classOf(value)).withAnnotations(declared.annotations());
            printer = now.lookup(new TypePair(actual, Types.STRING)) instanceof ResolvedConverter own ? own : printer;
        }
        return Objects.requireNonNullElse(DefaultConverters.<String>run(orOverrides(now, printer), value), "");
    }

    @Override
    public String explain(TypeRef<?> source, TypeRef<?> target) {
        return Explanation.of(scope(), new TypePair(source, target).detached());
    }

    @Override
    public DefaultConverters withLocale(Locale locale) {
        return seenFrom(new LocaleAndZone(Objects.requireNonNull(locale, "locale"), zone()));
    }

    @Override
    public DefaultConverters withZone(ZoneId zone) {
        return seenFrom(new LocaleAndZone(locale(), Optional.of(zone)));
    }

    private DefaultConverters seenFrom(LocaleAndZone viewpoint) {
        return new DefaultConverters(current, current.get().scope(viewpoint));
    }

    /** Gives the converter for a pair in the present set, or null. Its refusals have no stack trace. */
    public @Nullable ResolvedConverter find(TypePair pair) {
        return scope().lookup(pair) instanceof ResolvedConverter converter ? converter : null;
    }

    /** Does as {@link #find}, but throws a {@link DeclarationException} that says what is lacking. */
    public ResolvedConverter require(TypePair pair) {
        ResolutionResult outcome = scope().lookup(pair);
        if (outcome instanceof ResolutionResult.Missing missing) {
            throw missing.toException();
        }
        return (ResolvedConverter) outcome;
    }

    /** Gives a view that later changes do not reach, for work that takes several conversions. */
    public DefaultConverters pinned() {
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
