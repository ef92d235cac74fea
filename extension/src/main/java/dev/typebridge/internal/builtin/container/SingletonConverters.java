package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Types;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One value to a sequence that holds it, and a sequence of one element to that element. */
record SingletonConverters(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean wraps = ElementTypes.isSequence(target);
        if (wraps == ElementTypes.isSequence(source)
                || CharSequence.class.isAssignableFrom(source.rawType())
                || target.rawType() == String.class
                || target.rawType() == void.class
                || Types.emptyOptional(target.rawType()) != null
                || target.rawType().isAssignableFrom(source.rawType())
                || ElementTypes.hasConvention(source, target, context)) {
            return null;
        }
        return wraps ? wrap(source, target, context) : unwrap(source, target, context);
    }

    private @Nullable Converter<?, ?> wrap(TypeRef<?> source, TypeRef<?> target, Context context) {
        SequenceType type = SequenceType.of(target);
        // The number 7 as a byte[] would be taken for its encoding.
        if (type == null
                || (SequencesAsText.isOneValue(target) && Types.boxed(type.element()) != Types.boxed(source))) {
            return null;
        }
        Converter<?, ?> found = ElementTypes.forWhole(source, type.element(), context);
        if (found == null) {
            return null;
        }
        ElementConverter element = ElementConverter.of(found);
        ElementConverter whole =
                Types.saysNothing(source.rawType()) ? ElementTypes.byClass(source, target, context, limits) : null;
        return value -> {
            if (whole != null && value.getClass() != Object.class) {
                return whole.convert(value);
            }
            Items items = type.start(limits);
            items.convert(element, value);
            return type.finish(items);
        };
    }

    private @Nullable Converter<?, ?> unwrap(TypeRef<?> source, TypeRef<?> target, Context context) {
        ElementConverter element = ElementTypes.converter(ElementTypes.of(source), target, context, limits);
        if (element == null) {
            return null;
        }
        return sequence -> {
            Iterator<?> elements = ElementTypes.iterator(sequence);
            if (!elements.hasNext()) {
                return null;
            }
            Object only = elements.next();
            if (elements.hasNext()) {
                throw ContainerReason.SEVERAL_VALUES.refuse();
            }
            try {
                return element.convert(only);
            } catch (Refusal refusal) {
                throw refusal.atElement(0);
            }
        };
    }
}
