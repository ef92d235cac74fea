package dev.typebridge.internal.engine;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.Concatenation;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.FastParser;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.type.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The converter for one pair, with what holds for every converter around it: overrides come first, null is no value,
 * and all bad input comes out as a {@link Refusal} that names the value and its types.
 */
public final class ResolvedConverter implements ResolutionResult, Converter<Object, Object>, ConverterTraits {

    private final TypePair pair;
    private final ChainStep step;
    private final Converter<Object, ?> converter;
    private final ConverterTraits traits;
    private final @Nullable ListReader reader;
    private final List<Registration.Overriding> overrides;
    private final boolean overridden;
    private final ApplicationMessages messages;
    private final LocaleDependence dependence;
    private final @Nullable Object empty;
    private final @Nullable FastParser usual;

    @SuppressWarnings("unchecked")
    ResolvedConverter(
            TypePair pair,
            ChainStep step,
            Converter<?, ?> converter,
            ConverterTraits traits,
            List<Registration.Overriding> overrides,
            ApplicationMessages messages,
            LocaleDependence dependence) {
        this.pair = pair;
        this.step = step;
        this.converter = (Converter<Object, ?>) converter;
        this.traits = traits;
        this.reader = traits.listReader();
        this.overrides = overrides;
        this.overridden = !overrides.isEmpty();
        this.messages = messages;
        this.dependence = dependence;
        this.usual = overridden ? null : ConverterTraits.of(converter).usualSpelling();
        this.empty = Types.emptyOptional(pair.target().rawType());
    }

    @Override
    public @Nullable Object convert(@Nullable Object value) {
        Object result = usual != null && value instanceof String text ? usual.readUsual(text) : null;
        return result != null ? result : convertAny(value);
    }

    private @Nullable Object convertAny(@Nullable Object value) {
        try {
            Object result = value == null ? null : convertPresent(value);
            if (result == null && pair.target().rawType().isPrimitive()) {
                throw GeneralReason.REQUIRED.refuse();
            }
            return result != null ? result : empty;
        } catch (Exception e) {
            // Not only unchecked ones: code in another JVM language throws a ParseException undeclared.
            refuseIfBadInput(e, value);
            throw e;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void refuseIfBadInput(Exception e, @Nullable Object value) {
        if (e instanceof ConversionException || Refusal.meansBadInput(e)) {
            Refusal refusal = e instanceof ConversionException refused ? Refusal.of(refused) : Refusal.because(e);
            if (e != refusal) {
                Budget.charge(Weights.STACK_TRACE);
            }
            throw refusal.about(value, pair.source(), pair.target(), messages);
        }
    }

    private @Nullable Object convertPresent(Object value) {
        Object answer = overridden ? override(value) : null;
        return answer != null ? answer : converter.convert(value);
    }

    private @Nullable Object override(Object value) {
        for (int i = 0; i < overrides.size(); i++) {
            Object answer = overrides.get(i).override().convert(value, pair.target());
            if (answer != null) {
                if (!Types.boxed(pair.target()).isInstance(answer)) {
                    throw new DeclarationException(overrides.get(i).origin().name() + " answered with a "
                            + answer.getClass().getName() + " where " + pair.target()
                            + " was wanted. Return an instance of the target, or null.");
                }
                return answer;
            }
        }
        return null;
    }

    /** Tells whether the target is filled from all values of a repeated parameter, rather than from one. */
    public boolean takesRepeatedValues() {
        return reader != null || Concatenation.fills(pair.target().rawType());
    }

    /** Converts the values of a repeated parameter, of which there may be none; see {@link #takesRepeatedValues}. */
    public @Nullable Object convertRepeated(List<String> values) {
        try {
            if (reader == null) {
                return new Concatenation(pair.target().rawType(), this).readAll(values);
            }
            // One value may stand for the whole container, as a reference does.
            Object answer = values.size() == 1 ? override(values.get(0)) : null;
            if (answer != null) {
                return answer;
            }
            if (step.isChosenByApplication() && !values.isEmpty()) {
                Object result = converter.convert(reader.join(values));
                return result != null ? result : empty;
            }
            return reader.readAll(values);
        } catch (RuntimeException e) {
            refuseIfBadInput(e, values);
            throw e;
        }
    }

    public ChainStep step() {
        return step;
    }

    @Override
    public LocaleDependence dependence() {
        return dependence;
    }

    /** Tells whether another locale would need another converter. */
    public boolean followsLocale() {
        return dependence == LocaleDependence.LOCALE;
    }

    @Override
    public @Nullable FastParser usualSpelling() {
        return usual;
    }

    @Override
    public Commas commas() {
        return traits.commas();
    }

    @Override
    public @Nullable TypeRef<?> sentAs() {
        return traits.sentAs();
    }

    /** An optional reads its list through this, so it must not lead past the application's wrappers and overrides. */
    @Override
    public @Nullable ListReader listReader() {
        ListReader inner = reader;
        if (inner == null) {
            return null;
        }
        return new ListReader() {
            @Override
            public @Nullable Object readAll(List<String> values) {
                return convertRepeated(values);
            }

            @Override
            public String join(List<String> values) {
                return inner.join(values);
            }
        };
    }
}
