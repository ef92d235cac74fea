package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Types;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arrays, collections and streams to each other. */
record Sequences(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        SequenceType type = SequenceType.of(target);
        if (type == null || !holdsElements(source, type.element()) || isSamePrimitiveArray(source, target)) {
            return null;
        }
        ElementConverter element = ElementTypes.converter(ElementTypes.of(source), type.element(), context, limits);
        if (element == null) {
            return null;
        }
        Class<?> wanted = target.rawType();
        return sequence -> {
            Items items = type.start(limits);
            for (Iterator<?> elements = ElementTypes.iterator(sequence); elements.hasNext(); ) {
                items.convert(element, elements.next());
            }
            List<@Nullable Object> converted = items.finish();
            // A copy would lose what only the original knows, such as its comparator.
            boolean fits = !items.isChanged() && sequence instanceof Collection<?> && wanted.isInstance(sequence);
            return fits ? sequence : type.maker().apply(converted);
        };
    }

    /** An application's {@code Iterable} counts, unless it is itself the wanted element. A {@code Path} never does. */
    private static boolean holdsElements(TypeRef<?> source, TypeRef<?> element) {
        Class<?> raw = source.rawType();
        boolean isElement =
                element.rawType() != Object.class && element.rawType().isAssignableFrom(raw);
        return ElementTypes.isSequence(source)
                || (Iterable.class.isAssignableFrom(raw) && !Types.isJdk(raw) && !isElement);
    }

    /** A file's bytes are no list to be held to {@code limits.items}. */
    private static boolean isSamePrimitiveArray(TypeRef<?> source, TypeRef<?> target) {
        Class<?> raw = source.rawType();
        return raw == target.rawType()
                && raw.isArray()
                && raw.getComponentType().isPrimitive();
    }
}
