package dev.typebridge.benchmarks.job;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import io.micronaut.core.convert.ConversionContext;
import io.micronaut.core.convert.ConversionService;
import io.micronaut.core.convert.format.Format;
import io.micronaut.core.type.Argument;
import io.micronaut.inject.annotation.MutableAnnotationMetadata;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.support.FormattingConversionService;

/**
 * Text to one type. Every library gets its description of the type ready-made, and looks the converter up in each call.
 *
 * @param field the declaration, where a class does not say it all
 */
record Conversion(Class<?> type, @Nullable Field field, List<String> inputs, Function<String, Object> byHand)
        implements Workload {

    @Override
    public Function<Object, @Nullable Object> prepare(Contender contender) {
        return switch (contender) {
            case HAND -> text -> byHand.apply((String) text);
            case RESOLVED -> resolved();
            case TYPEBRIDGE -> typebridge();
            case MICRONAUT -> micronaut();
            case SPRING -> spring();
        };
    }

    private Function<Object, @Nullable Object> resolved() {
        TypeRef<?> target = field == null ? TypeRef.of(type) : TypeRef.of(field);
        Converter<String, ?> converter = Services.typebridge().converter(TypeRef.of(String.class), target);
        return text -> converter.convert((String) text);
    }

    private Function<Object, @Nullable Object> typebridge() {
        Converters converters = Services.typebridge();
        if (field == null) {
            return text -> converters.convert(text, type);
        }
        TypeRef<?> target = TypeRef.of(field);
        return text -> converters.convert(text, target);
    }

    private Function<Object, @Nullable Object> micronaut() {
        ConversionService service = Services.micronaut();
        if (field == null) {
            return text -> service.convert(text, type).orElse(null);
        }
        Format format = field.getAnnotation(Format.class);
        Argument<?> target = format == null ? Argument.of(field.getGenericType()) : formatted(format);
        return text -> service.convert(text, ConversionContext.of(target)).orElse(null);
    }

    private Argument<?> formatted(Format format) {
        MutableAnnotationMetadata metadata = new MutableAnnotationMetadata();
        metadata.addDeclaredAnnotation(Format.class.getName(), Map.of("value", format.value()));
        return Argument.of(type, "value", metadata);
    }

    private Function<Object, @Nullable Object> spring() {
        LocaleContextHolder.setDefaultLocale(Locale.GERMANY);
        FormattingConversionService service = Services.spring();
        TypeDescriptor source = TypeDescriptor.valueOf(String.class);
        TypeDescriptor target = field == null ? TypeDescriptor.valueOf(type) : new TypeDescriptor(field);
        return text -> service.convert(text, source, target);
    }
}
