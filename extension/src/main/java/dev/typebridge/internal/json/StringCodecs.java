package dev.typebridge.internal.json;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.form.DefaultForms;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.joda.JodaConverters;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Types;
import java.lang.invoke.MethodType;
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
        return isChosen(readingStep(type), type);
    }

    public boolean prints(TypeRef<?> type) {
        return isChosen(printingStep(type), type);
    }

    /** Gives the step that reads a type from text, or null. */
    public @Nullable ChainStep readingStep(TypeRef<?> type) {
        return stepOf(type, each -> new TypePair(Types.STRING, each));
    }

    /** Gives the step that prints a type, or null. */
    public @Nullable ChainStep printingStep(TypeRef<?> type) {
        return stepOf(type, each -> new TypePair(each, Types.STRING));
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

    private boolean isChosen(@Nullable ChainStep step, TypeRef<?> type) {
        return step != null
                && (step.isChosenByApplication()
                        || patterns.hasPattern(JodaConverters.twinOf(type).orElse(type), converters.zone()));
    }

    /** A type that was never meant to be text may trip the conventions. Only a mistake in annotations is thrown. */
    private @Nullable ChainStep stepOf(TypeRef<?> type, Function<TypeRef<?>, TypePair> pair) {
        try {
            ResolvedConverter converter = converters.find(pair.apply(type));
            return converter == null ? null : converter.step();
        } catch (DeclarationException mistake) {
            try {
                converters.find(pair.apply(TypeRef.of(type.type())));
            } catch (DeclarationException alsoWithoutAnnotations) {
                return null;
            }
            throw mistake;
        }
    }
}
