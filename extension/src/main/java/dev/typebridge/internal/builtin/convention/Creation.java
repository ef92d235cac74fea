package dev.typebridge.internal.builtin.convention;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Invoker;
import java.time.DateTimeException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value to a creator's argument, and calls the creator.
 *
 * @param finds whether the creator looks something up, so that no result means that there is no such thing
 */
record Creation(Invoker creator, TypeRef<?> parameter, Converter<?, ?> argument, boolean finds)
        implements Converter<Object, Object>, ConverterTraits {

    @Override
    public @Nullable Object convert(Object source) {
        if (!(source instanceof String text && Whitespace.isBlank(text))) {
            return create(source);
        }
        // An empty field is no value, unless the type has a meaning for it. Jersey has it so, too.
        try {
            return finds ? null : create(source);
        } catch (ConversionException | IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    @SuppressWarnings("unchecked")
    private @Nullable Object create(Object source) {
        Object value = ((Converter<Object, ?>) argument).convert(source);
        if (value == null) {
            return null;
        }
        Object made = creator.invoke(null, value);
        Object result = made instanceof Optional<?> optional ? optional.orElse(null) : made;
        if (result == null && finds) {
            throw ConventionReason.NOT_FOUND.refuse();
        }
        return result;
    }

    @Override
    public String member() {
        return creator.toString();
    }

    /** A list of an application's type is not split in a request, and not at all where commas belong to the argument. */
    @Override
    public Commas commas() {
        return ConverterTraits.of(argument).commas() == Commas.BELONG ? Commas.BELONG : Commas.UNKNOWN;
    }
}
