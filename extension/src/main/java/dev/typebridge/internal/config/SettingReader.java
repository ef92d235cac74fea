package dev.typebridge.internal.config;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.engine.Pair;
import dev.typebridge.internal.engine.Resolved;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.context.ContextNotActiveException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reading of one setting. Where it gives no value, it has complained. */
final class SettingReader {

    private final SettingPoint point;
    private final TypeRef<?> type;
    private final ConfigValues config;
    private final SettingTools tools;
    private final View view;
    private final Complaints complaints;

    SettingReader(SettingPoint point, ConfigValues config, SettingTools tools, Complaints complaints) {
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
        } catch (RuntimeException failure) {
            complaints.aboutFailure(failure);
            return Optional.empty();
        }
    }

    private Optional<Object> resolveAndRead() {
        Resolved converter;
        Shape shape;
        try {
            if (point.key().isBlank()) {
                throw new DeclarationException("It names no key. Write one, as in @Setting(\"orders.cutoff\").");
            }
            Pair pair = new Pair(Types.STRING, type);
            converter = DefaultBinder.hasMembers(type) ? view.find(pair) : view.require(pair);
            shape = shapeBeside(converter);
        } catch (DeclarationException mistake) {
            complaints.aboutDeclaration(String.valueOf(mistake.getMessage()));
            return Optional.empty();
        }
        return read(converter, shape);
    }

    /** Gives how the type is made of several keys, or null if it is not. */
    private @Nullable Shape shapeBeside(@Nullable Resolved converter) {
        if (converter == null) {
            return Plan.forText(type, List.of(), view).root();
        }
        if (converter.step().isChosenByApplication()
                || !(converter.takesRepeatedValues() || DefaultBinder.hasMembers(type))) {
            return null;
        }
        try {
            Shape root = Plan.forText(type, List.of(), view).root();
            // Inside an Optional too, members must not get around the application's converter.
            TextConverter whole = root.text();
            return whole != null && whole.isChosenByApplication() ? null : root;
        } catch (DeclarationException onlyFromText) {
            return null;
        }
    }

    private Optional<Object> read(@Nullable Resolved converter, @Nullable Shape shape) {
        Optional<Object> fallback = point.defaultText().flatMap(text -> readDefault(text, converter));
        Optional<String> text = config.get(point.key()).map(ConfigValues.Entry::text);
        KeysBelow keys = shape == null ? null : new KeysBelow(point.key(), shape, config, view);
        if (keys != null && (keys.hasParts() || (converter == null && text.isPresent()))) {
            return bind(keys);
        }
        if (converter != null && text.isPresent()) {
            try {
                Optional<Object> value = convert(text.get(), converter);
                if (value.isPresent()) {
                    return checked(value.get(), text.get());
                }
            } catch (Refusal refusal) {
                refusal.all()
                        .forEach(each -> complaints.aboutValue(
                                point.key(), each.path(), each.code(), each.reason(Locale.ENGLISH), text.get()));
                return Optional.empty();
            }
        }
        if (fallback.isPresent()) {
            return checked(fallback.get(), "");
        }
        Object empty = Types.emptyOptional(type.rawType());
        if (empty != null) {
            return Optional.of(empty);
        }
        if (keys != null && converter == null && (point.defaultText().isPresent() || keys.needsNone())) {
            return bind(keys);
        }
        complaints.aboutAbsence(keys != null && converter == null);
        return Optional.empty();
    }

    /** The default is tried also where the key is set, since it would fail only on the day that it is needed. */
    private Optional<Object> readDefault(String text, @Nullable Resolved converter) {
        String start = "Its defaultValue " + Excerpt.of(text);
        try {
            if (converter != null) {
                return convert(text, converter);
            }
            if (!text.isEmpty()) {
                complaints.aboutDeclaration(
                        start + " cannot be read as " + type + ". Put @DefaultValue on its members.");
            }
        } catch (Refusal refusal) {
            complaints.aboutDeclaration(start + " " + refusal.reason(Locale.ENGLISH) + ". Correct it or remove it.");
        }
        return Optional.empty();
    }

    /** Blank text is a value only to a string, and to a container, which it empties. */
    private Optional<Object> convert(String text, Resolved converter) {
        Class<?> raw = type.rawType();
        if (Whitespace.isBlank(text) && raw != String.class) {
            Object empty = Types.emptyOptional(raw);
            if (empty != null || !Types.isContainer(raw)) {
                return Optional.ofNullable(empty);
            }
        }
        return Optional.ofNullable(converter.convert(text));
    }

    private Optional<Object> checked(Object value, String text) {
        if (point.member() instanceof Field field && !point.isDeferred()) {
            FieldConstraints.check(
                    tools.constraints(),
                    field,
                    value,
                    (code, message) -> complaints.aboutValue(point.key(), "", code, message, text));
        }
        return Optional.of(value);
    }

    private Optional<Object> bind(KeysBelow keys) {
        BindingResult<?> result = tools.binder().withPrefix(KeysBelow.ROOT).bind(keys.values(), type);
        for (FieldError error : result.errors()) {
            KeysBelow.Origin origin = keys.originOf(error.path());
            complaints.aboutValue(origin.key(), origin.rest(), error.code(), error.message(), origin.text());
        }
        return result.hasErrors() ? Optional.empty() : Optional.of(result.value());
    }
}
