package dev.typebridge.internal.codec;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.form.DefaultForms;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Types;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which types have a text that the application chose: by a converter, an annotation or a global pattern. */
public final class StringCodecs {

    private final DefaultConverters converters;
    private final DefaultForms patterns;

    public StringCodecs(DefaultConverters converters) {
        this.converters = converters;
        // A bad pattern was reported when the converters were built.
        this.patterns = new DefaultForms(converters.settings(), new Problems());
    }

    public DefaultConverters converters() {
        return converters;
    }

    public boolean reads(TypeRef<?> type) {
        return isChosen(reader(type), type);
    }

    public boolean prints(TypeRef<?> type) {
        return isChosen(printer(type), type);
    }

    /** Gives the step that reads a type from text, or null. */
    public @Nullable ChainStep readingStep(TypeRef<?> type) {
        return reader(type).map(ResolvedConverter::step).orElse(null);
    }

    /** Gives the step that prints a type, or null. */
    public @Nullable ChainStep printingStep(TypeRef<?> type) {
        return printer(type).map(ResolvedConverter::step).orElse(null);
    }

    /** Gives the type whose text stands for this one, such as an entity's id; or null. */
    public @Nullable TypeRef<?> sentAs(TypeRef<?> type) {
        return reader(type).map(ResolvedConverter::sentAs).orElse(null);
    }

    /** Tells whether a format annotation decides a type's text. */
    public boolean isFormatted(TypeRef<?> type) {
        return !type.annotations().isEmpty()
                && Stream.of(readingStep(type), printingStep(type))
                        .anyMatch(step -> step != null && step.compareTo(ChainStep.EXACT) < 0);
    }

    /** Gives how a type without annotations is written in JSON, or null if that is for the JSON library to say. */
    public @Nullable StringCodec inJson(TypeRef<?> type) {
        return isJsonValue(type) || !reads(type) ? null : new StringCodec(type, converters, prints(type));
    }

    /** JSON has its own spelling of these, which a formatter for parameters must not turn into strings. */
    private static boolean isJsonValue(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return raw == Object.class
                || raw == String.class
                || Types.isContainer(raw)
                || MethodType.methodType(raw).unwrap().returnType().isPrimitive();
    }

    private boolean isChosen(Optional<ResolvedConverter> converter, TypeRef<?> type) {
        return converter
                .filter(found -> found.step().isChosenByApplication()
                        || patterns.hasPattern(Objects.requireNonNullElse(found.sentAs(), type), converters.zone()))
                .isPresent();
    }

    private Optional<ResolvedConverter> reader(TypeRef<?> type) {
        return find(type, each -> new TypePair(Types.STRING, each));
    }

    private Optional<ResolvedConverter> printer(TypeRef<?> type) {
        return find(type, each -> new TypePair(each, Types.STRING));
    }

    /** A type that was never meant to be text may trip the conventions. Only a mistake in annotations is thrown. */
    private Optional<ResolvedConverter> find(TypeRef<?> type, Function<TypeRef<?>, TypePair> pair) {
        try {
            return Optional.ofNullable(converters.find(pair.apply(type)));
        } catch (DeclarationException mistake) {
            try {
                converters.find(pair.apply(TypeRef.of(type.type())));
            } catch (DeclarationException alsoWithoutAnnotations) {
                return Optional.empty();
            }
            throw mistake;
        }
    }
}
