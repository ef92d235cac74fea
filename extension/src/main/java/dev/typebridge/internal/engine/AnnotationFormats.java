package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The factories that one {@link AnnotationFormatter} stands for. */
final class AnnotationFormats {

    private final Class<? extends Annotation> annotation;
    private final TypeRef<?> formatted;
    private final Supplier<AnnotationFormatter<Annotation, Object>> instance;

    /** Converters are made per locale, while a formatter serves all of them. */
    private final Map<TypeRef<?>, Formatter<Object>> formatters = new ConcurrentHashMap<>();

    AnnotationFormats(
            Class<? extends Annotation> annotation,
            TypeRef<?> formatted,
            Supplier<AnnotationFormatter<Annotation, Object>> instance) {
        this.annotation = annotation;
        this.formatted = formatted;
        this.instance = instance;
    }

    /** For an annotated type that is the formatted type or a subtype of it. */
    @Nullable
    Converter<?, ?> direct(TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        if (parses(source, target) && formats(target)) {
            Converter<String, Object> parser = Formatters.parser(formatter(target), context.locale());
            if (Types.boxed(target) == Types.boxed(formatted)) {
                return parser;
            }
            // A formatter of Number may answer with a Long where an Integer is declared.
            Converters converters = context.converters();
            TypeRef<?> plain = target.withAnnotations(List.of());
            Class<?> wanted = Types.boxed(target);
            return (String text) -> {
                Object value = parser.convert(text);
                return value == null || wanted.isInstance(value) ? value : converters.convert(value, plain);
            };
        }
        return parses(target, source) && formats(source)
                ? Formatters.printer(formatter(source), context.locale())
                : null;
    }

    /** For an annotated type that converts to and from the formatted type. */
    @Nullable
    Converter<?, ?> indirect(TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        if (parses(source, target) && !Types.isContainer(target.rawType())) {
            return context.find(formatted, target.withAnnotations(List.of()))
                    .map(rest -> then(Formatters.parser(formatter(target), context.locale()), rest))
                    .orElse(null);
        }
        if (parses(target, source) && !Types.isContainer(source.rawType())) {
            return context.find(source.withAnnotations(List.of()), formatted)
                    .map(first -> then(first, Formatters.printer(formatter(source), context.locale())))
                    .orElse(null);
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    private static Converter<Object, Object> then(Converter<?, ?> first, Converter<?, ?> second) {
        return value -> {
            Object between = ((Converter<Object, ?>) first).convert(value);
            return between == null ? null : ((Converter<Object, ?>) second).convert(between);
        };
    }

    private boolean parses(TypeRef<?> text, TypeRef<?> annotated) {
        return text.rawType() == String.class
                && annotated.annotation(annotation).isPresent();
    }

    /** A formatter of Object or Serializable is still meant for the elements of a container. */
    private boolean formats(TypeRef<?> type) {
        return Types.isSubtype(formatted, type)
                && (!Types.isContainer(type.rawType()) || Types.isContainer(formatted.rawType()));
    }

    private Supplier<Formatter<Object>> formatter(TypeRef<?> type) {
        Formatter<Object> known = formatters.get(type);
        Formatter<Object> formatter = known != null
                ? known
                : instance.get().create(type.annotation(annotation).orElseThrow(), type);
        formatters.putIfAbsent(type, formatter);
        return () -> formatter;
    }
}
