package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text to and from arrays, collections and streams. */
record SequencesAsText(Limits limits) implements ConverterFactory {

    /** Tells whether a type is an array whose text is not a list. */
    static boolean isOneValue(TypeRef<?> type) {
        return type.rawType() == byte[].class || type.rawType() == char[].class;
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean reads = CharSequence.class.isAssignableFrom(source.rawType());
        TypeRef<?> sequence = reads ? target : source;
        if (!(reads || target.rawType() == String.class)
                || !ElementTypes.isSequence(sequence)
                || isOneValue(sequence)
                || (Delimiters.of(sequence).isEmpty() && ElementTypes.hasConvention(source, target, context))) {
            return null;
        }
        return reads ? reader(target, context) : printer(source, context);
    }

    private @Nullable Converter<?, ?> reader(TypeRef<?> target, Context context) {
        SequenceType type = SequenceType.of(target);
        Converter<?, ?> element = type == null ? null : ElementTypes.forWhole(Types.STRING, type.element(), context);
        return type == null || element == null ? null : new SequenceReader(target, type, element, limits);
    }

    private @Nullable Converter<?, ?> printer(TypeRef<?> source, Context context) {
        TypeRef<?> element = ElementTypes.of(source);
        Optional<ConverterTraits> reader = context.find(Types.STRING, element).map(ConverterTraits::of);
        ElementConverter printer = ElementTypes.converter(element, Types.STRING, context, limits);
        if (printer == null) {
            if (reader.isEmpty() || !Modifier.isAbstract(element.rawType().getModifiers())) {
                return null;
            }
            // An interface reads its implementations, and each of them prints itself.
            printer = ElementTypes.byClass(element, Types.STRING, context, limits);
        }
        ListSyntax syntax =
                ListSyntax.of(source, reader.map(ConverterTraits::commas).orElse(Commas.UNKNOWN), limits);
        ElementConverter item = printer;
        return sequence -> print(sequence, item, syntax);
    }

    private String print(Object sequence, ElementConverter printer, ListSyntax syntax) {
        Items items = new Items(limits, true);
        for (Iterator<?> elements = ElementTypes.iterator(sequence); elements.hasNext(); ) {
            Object element = elements.next();
            if (element == null) {
                items.refuse(ContainerReason.MISSING_ITEM.refuse());
            } else {
                items.convert(printer, element);
            }
        }
        return syntax.join(
                items.finish().stream().map(text -> Objects.toString(text, "")).toList());
    }
}
