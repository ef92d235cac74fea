package dev.typebridge.internal.codec;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * A type that is a string in JSON.
 *
 * @param prints false for a type that the application only reads from text; it keeps its other JSON form as well
 */
public record StringCodec(TypeRef<?> type, DefaultConverters converters, boolean prints) {

    public @Nullable Object read(String text) {
        try {
            return converters.convert(text, type);
        } catch (ConversionException refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw new ConverterFailure(e);
        }
    }

    public String print(Object value) {
        return converters.print(value, type);
    }

    /** Tells whether text is the only way in, since setting members would get around the application's formatter. */
    public boolean isOnlyText() {
        return prints && !isBuiltIn();
    }

    /** Tells whether a JSON library has a single value of its own for the type. */
    public boolean isBuiltIn() {
        return Types.isJdk(type.rawType()) || type.rawType().isEnum();
    }
}
