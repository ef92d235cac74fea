package dev.typebridge.internal.text;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in converter tells the converters around it. The engine hands the traits on, through its own wrappers
 * and through a factory that wraps the next converter.
 */
public interface ConverterTraits {

    ConverterTraits NONE = new ConverterTraits() {};

    static ConverterTraits of(Converter<?, ?> converter) {
        return converter instanceof ConverterTraits traits ? traits : NONE;
    }

    default Commas commas() {
        return Commas.UNKNOWN;
    }

    /** Names the application's method or constructor that a convention calls. */
    default @Nullable String member() {
        return null;
    }

    /** Not null where the text is that of another type: an entity's id, or the twin of a Joda-Time type. */
    default @Nullable TypeRef<?> sentAs() {
        return null;
    }

    /** Not null for a converter from text to a container. */
    default @Nullable ListReader listReader() {
        return null;
    }

    /**
     * True for the stand-in of a converter that is still being made. A factory that would pass it the very value that
     * it was given must decline, or the conversion would never end.
     */
    default boolean isPending() {
        return false;
    }

    /** Not null where text may go to a fast path first. Unlike the other traits, it does not hold for a wrapper. */
    default @Nullable FastParser usualSpelling() {
        return null;
    }
}
