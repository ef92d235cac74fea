package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the types of what a container holds, and the converters for it. */
final class ElementTypes {

    private ElementTypes() {}

    /** Tells whether a type is an array, a collection, a stream or a plain {@code Iterable}. */
    static boolean isSequence(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return Types.isContainer(raw) && !Map.class.isAssignableFrom(raw) && Types.emptyOptional(raw) == null;
    }

    /** Gives the element type of a sequence, with the annotations that apply to it. */
    static TypeRef<?> of(TypeRef<?> sequence) {
        Class<?> raw = sequence.rawType();
        return Delimiters.element(
                sequence,
                raw.isArray()
                        ? sequence.componentType()
                        : sequence.typeArgument(
                                Iterable.class.isAssignableFrom(raw) ? Iterable.class : BaseStream.class, 0));
    }

    /** Adds a container's annotations to its element. The element's own win, also where they are meta-annotations. */
    static TypeRef<?> inheriting(TypeRef<?> element, List<Annotation> outer) {
        return Types.annotate(
                element,
                outer.stream()
                        .filter(annotation ->
                                element.annotation(annotation.annotationType()).isEmpty())
                        .toList());
    }

    static Iterator<?> iterator(Object sequence) {
        if (sequence instanceof Iterable<?> iterable) {
            return iterable.iterator();
        }
        if (sequence instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        }
        return sequence instanceof Object[] array
                ? Arrays.asList(array).iterator()
                : IntStream.range(0, Array.getLength(sequence))
                        .mapToObj(index -> Array.get(sequence, index))
                        .iterator();
    }

    /** Gives the converter for the parts of a value, which accepts null; or null if there is none. */
    static @Nullable ElementConverter converter(
            TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context, Limits limits) {
        if (Types.saysNothing(source.rawType())) {
            return byClass(source, target, context, limits);
        }
        Converter<?, ?> converter = context.find(source, target).orElse(null);
        if (converter == null) {
            return null;
        }
        return ConverterTraits.of(converter).isPending()
                ? new Nesting(ElementConverter.of(converter), limits)
                : ElementConverter.of(converter);
    }

    static ElementConverter byClass(
            TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context, Limits limits) {
        return new Nesting(new ByClass(source, target, context.converters()), limits);
    }

    /** Gives the converter for a value that is handed on whole, unless that would lead back to the caller. */
    static @Nullable Converter<?, ?> forWhole(TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        return context.find(source, target)
                .filter(converter -> !ConverterTraits.of(converter).isPending())
                .orElse(null);
    }

    /** Tells whether an application's class converts by its own methods, which win over its being a container. */
    static boolean hasConvention(TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        return !(Types.isJdk(source.rawType()) && Types.isJdk(target.rawType()))
                && context.next().isPresent();
    }
}
