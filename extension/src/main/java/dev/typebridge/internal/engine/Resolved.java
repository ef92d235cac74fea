package dev.typebridge.internal.engine;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.text.Traits;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The converter for one pair, with what holds for every converter around it: overrides come first, null is no value,
 * and all bad input comes out as a {@link Refusal} that names the value and its types.
 */
public final class Resolved implements Lookup, Converter<Object, Object>, Traits {

    private final Pair pair;
    private final Step step;
    private final Converter<Object, ?> converter;
    private final Traits traits;
    private final List<Registration.Overriding> overrides;
    private final ApplicationMessages messages;
    private final boolean localized;
    private final @Nullable Object empty;

    @SuppressWarnings("unchecked")
    Resolved(
            Pair pair,
            Step step,
            Converter<?, ?> converter,
            Traits traits,
            List<Registration.Overriding> overrides,
            ApplicationMessages messages,
            boolean localized) {
        this.pair = pair;
        this.step = step;
        this.converter = (Converter<Object, ?>) converter;
        this.traits = traits;
        this.overrides = overrides;
        this.messages = messages;
        this.localized = localized;
        this.empty = Types.emptyOptional(pair.target().rawType());
    }

    @Override
    public @Nullable Object convert(@Nullable Object value) {
        try {
            Object result = value == null ? null : convertPresent(value);
            if (result == null && pair.target().rawType().isPrimitive()) {
                throw GeneralReason.REQUIRED.refuse();
            }
            return result != null ? result : empty;
        } catch (ConversionException e) {
            throw about(Refusal.of(e), value);
        } catch (Exception e) {
            // Not only unchecked ones: code in another JVM language throws a ParseException undeclared.
            if (Refusal.meansBadInput(e)) {
                throw about(Refusal.because(e), value);
            }
            throw e;
        }
    }

    private @Nullable Object convertPresent(Object value) {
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
        return converter.convert(value);
    }

    private Refusal about(Refusal refusal, @Nullable Object value) {
        return refusal.about(value, pair.source(), pair.target(), messages);
    }

    /** Tells whether the target is filled from all values of a repeated parameter, rather than from one. */
    public boolean takesRepeatedValues() {
        Class<?> target = pair.target().rawType();
        return traits.listReader() != null || target == List.class || target == Set.class || target == Collection.class;
    }

    /** Converts the values of a repeated parameter, of which there may be none; see {@link #takesRepeatedValues}. */
    public @Nullable Object convertRepeated(List<String> values) {
        ListReader reader = traits.listReader();
        if (reader == null) {
            return concatenate(values);
        }
        try {
            return step.isChosenByApplication() && !values.isEmpty()
                    ? convert(reader.join(values))
                    : reader.readAll(values);
        } catch (Refusal refusal) {
            throw about(refusal, values);
        }
    }

    /** The application reads a whole collection from one text, and none of the texts may be lost. */
    private Collection<?> concatenate(List<String> values) {
        Collection<Object> all = pair.target().rawType() == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
        for (String value : values) {
            if (convert(value) instanceof Collection<?> part) {
                if (values.size() == 1) {
                    return part;
                }
                all.addAll(part);
            }
        }
        return all;
    }

    public Step step() {
        return step;
    }

    @Override
    public boolean isLocalized() {
        return localized;
    }

    @Override
    public Commas commas() {
        return traits.commas();
    }

    @Override
    public @Nullable ListReader listReader() {
        return traits.listReader();
    }
}
