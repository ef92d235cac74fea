package dev.typebridge.internal.builtin.number;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import dev.typebridge.internal.type.Types;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts numbers from and to plain text, to each other, and from and to the code of a character. */
record Numbers(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        NumberType wanted = NumberType.of(target).orElse(null);
        if (wanted != null && source.rawType() == String.class) {
            return new ScalarReader<>(limits, Commas.SEPARATE, new NumberParser(wanted, limits));
        }
        if (wanted != null && Types.boxed(source) == Character.class) {
            return (Character c) -> wanted.fromLong(c.charValue());
        }
        Class<?> given = Types.boxed(source);
        if (!Number.class.isAssignableFrom(given) || (!Types.isJdk(given) && convertsItself(given, target))) {
            return null;
        }
        if (wanted != null) {
            return (Number value) -> wanted.cast(value, limits);
        }
        if (Types.boxed(target) == Character.class) {
            return (Number value) -> (char) NumberType.index(value, Character.MAX_VALUE, limits);
        }
        return target.rawType() == String.class ? (Converter<Number, String>) Decimals::print : null;
    }

    /** An application's number with a method such as toBigDecimal, or its own toString, is left to the conventions. */
    private static boolean convertsItself(Class<?> source, TypeRef<?> target) {
        String name = "to" + Types.boxed(target).getSimpleName();
        return Stream.of(source.getMethods())
                .anyMatch(method -> method.getName().equals(name)
                        && method.getParameterCount() == 0
                        && !Types.isJdk(method.getDeclaringClass()));
    }
}
