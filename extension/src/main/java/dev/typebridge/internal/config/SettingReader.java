package dev.typebridge.internal.config;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.context.ContextNotActiveException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One reading of one setting. Where it gives no value, it has complained. */
final class SettingReader {

    private final SettingPoint point;
    private final TypeRef<?> type;
    private final ConfigValues config;
    private final SettingTools tools;
    private final DefaultConverters view;
    private final SettingProblems complaints;

    /**
     * What came of reading one configuration.
     *
     * @param value null if nothing is set, or if there are faults
     * @param text what was read
     */
    private record Reading(@Nullable Object value, String text, List<InputError> faults) {

        static final Reading NOTHING = new Reading(null, "", List.of());
    }

    SettingReader(SettingPoint point, ConfigValues config, SettingTools tools, SettingProblems complaints) {
        this.point = point;
        this.type = point.type();
        this.config = config;
        this.tools = tools;
        this.view = tools.converters().pinned();
        this.complaints = complaints;
    }

    Optional<Object> read() {
        try {
            return resolveAndRead();
        } catch (ContextNotActiveException noRequest) {
            throw noRequest;
        } catch (SettingDeclarationException mistake) {
            complaints.aboutDeclaration(String.valueOf(mistake.getMessage()));
        } catch (RuntimeException | AssertionError failure) {
            complaints.aboutFailure(failure);
        }
        return Optional.empty();
    }

    private Optional<Object> resolveAndRead() {
        SettingDeclarations.checkKey(point.key());
        ResolvedConverter converter;
        Plan plan;
        try {
            TypePair pair = new TypePair(Types.STRING, type);
            converter = DefaultBinder.hasMembers(type) ? view.find(pair) : view.require(pair);
            plan = planBeside(converter);
        } catch (DeclarationException mistake) {
            throw new SettingDeclarationException(String.valueOf(mistake.getMessage()));
        }
        if (plan != null) {
            SettingDeclarations.checkMembers(plan.root());
            return read(source -> fromKeys(source, plan), converter == null ? plan.root() : null);
        }
        ResolvedConverter whole = Objects.requireNonNull(converter);
        return read(source -> fromText(source, whole), null);
    }

    /** Gives how the type is made of several keys, or null if it is not. */
    private @Nullable Plan planBeside(@Nullable ResolvedConverter converter) {
        if (converter == null) {
            return Plan.forText(type, List.of(), view);
        }
        if (converter.step().isChosenByApplication()
                || !(converter.takesRepeatedValues() || DefaultBinder.hasMembers(type))) {
            return null;
        }
        try {
            Plan plan = Plan.forText(type, List.of(), view);
            // Inside an Optional too, members must not get around the application's converter.
            TextConverter whole = plan.root().text();
            return whole != null && whole.isChosenByApplication() ? null : plan;
        } catch (DeclarationException onlyFromText) {
            return null;
        }
    }

    /** The shape is given for a type that has no text of its own. */
    private Optional<Object> read(Function<ConfigValues, Reading> reader, @Nullable Shape onlyKeys) {
        // The default is tried also where the key is set, since it would fail only on the day that it is needed.
        Reading fallback = point.defaultText()
                .map(text -> reader.apply(new ConfigValues.One(point.key(), text)))
                .orElse(Reading.NOTHING);
        fallback.faults().forEach(fault -> complaints.aboutDefault(fault, onlyKeys instanceof ObjectShape));
        Reading set = reader.apply(config);
        set.faults().forEach(complaints::aboutValue);
        Object value = set.value() != null ? set.value() : fallback.value();
        value = value != null ? value : Types.emptyOptional(type.rawType());
        if (!set.faults().isEmpty() || !fallback.faults().isEmpty()) {
            return Optional.empty();
        }
        if (value == null) {
            complaints.aboutAbsence(onlyKeys != null);
            return Optional.empty();
        }
        SettingConstraints.check(tools.constraints(), point, value, set.text(), complaints::aboutValue);
        return Optional.of(value);
    }

    private Reading fromText(ConfigValues source, ResolvedConverter converter) {
        ConfigValues.Entry entry = source.get(point.key()).orElse(null);
        if (entry == null) {
            return Reading.NOTHING;
        }
        String text = entry.text();
        if (text == null) {
            return new Reading(null, "", List.of(SettingErrors.unexpandable(point.key())));
        }
        try {
            return new Reading(convert(text, converter), text, List.of());
        } catch (Refusal refusal) {
            return new Reading(null, text, SettingErrors.all(point.key(), refusal, text));
        }
    }

    /** Blank text is a value only to a string, and to a container, which it empties. */
    private @Nullable Object convert(String text, ResolvedConverter converter) {
        Class<?> raw = type.rawType();
        if (Whitespace.isBlank(text) && raw != String.class) {
            Object empty = Types.emptyOptional(raw);
            if (empty != null || !Types.isContainer(raw)) {
                return empty;
            }
        }
        return converter.convert(isSplitAtCommas(type) ? ValueTexts.withQuotes(text) : text);
    }

    /** Tells of a sequence that is not bound from keys, such as a stream. */
    private boolean isSplitAtCommas(TypeRef<?> declared) {
        ResolvedConverter converter = view.require(new TypePair(Types.STRING, declared));
        if (converter.listReader() == null
                || converter.step().isChosenByApplication()
                || ValueTexts.hasDelimiter(declared)) {
            return false;
        }
        return declared.rawType() != Optional.class
                || isSplitAtCommas(Types.annotate(declared.typeArgument(Optional.class, 0), declared.annotations()));
    }

    private Reading fromKeys(ConfigValues source, Plan plan) {
        Shape root = plan.root();
        KeysBelow keys = new KeysBelow(point.key(), root, source, new ValueTexts(view, point.setting()));
        keys.doubts().forEach(complaints::doubt);
        boolean needsNoKey = !(source instanceof ConfigValues.One)
                && !root.isOptional()
                && root instanceof ObjectShape
                && root.text() == null
                && (point.defaultText().isPresent() || SettingDefaults.suffice(root));
        if (!keys.isSet() && !needsNoKey) {
            return Reading.NOTHING;
        }
        List<InputError> faults = new ArrayList<>();
        Binder binder = SettingConstraints.throughout(tools.binder(), tools.constraints(), plan);
        Object value = keys.bind(binder, type, faults).orElse(null);
        return new Reading(value, keys.text(), faults);
    }
}
