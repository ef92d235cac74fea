package dev.typebridge.internal.builtin.convention;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.KotlinMetadata;
import dev.typebridge.internal.bean.KotlinValueClass;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and prints a value class of Kotlin's as the value that it wraps. Its {@code init} blocks run. */
final class ValueClassConverters implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean reads = source.rawType() == String.class;
        TypeRef<?> declared = reads ? target : source;
        // What Kotlin's own wrap is an encoding: a UInt holds its upper half as negative numbers.
        if ((!reads && target.rawType() != String.class)
                || declared.rawType().getName().startsWith("kotlin.")) {
            return null;
        }
        KotlinValueClass wrapper = KotlinValueClass.of(declared.rawType()).orElse(null);
        Method constructor = wrapper == null ? null : wrapper.constructor().orElse(null);
        if (wrapper == null || constructor == null) {
            return null;
        }
        Optional<KotlinValueClass> inner = KotlinMetadata.of(wrapper.type())
                .flatMap(metadata -> PropertyScan.of(wrapper.type())
                        .fields()
                        .findFirst()
                        .flatMap(field -> metadata.valueClassOf(field.name())));
        TypeRef<?> content = Types.annotate(
                inner.<TypeRef<?>>map(nested -> TypeRef.of(nested.type()))
                        .orElseGet(() -> Types.ofParameter(declared, constructor.getParameters()[0])),
                declared.annotations());
        // Reflection sees Object for a type variable, and any text would pass for that.
        Converter<Object, Object> converter = content.rawType() == Object.class
                ? null
                : find(reads ? source : content, reads ? content : target, context);
        if (converter == null) {
            return null;
        }
        Invoker check = Invoker.of(constructor);
        return new MethodConverter(wrapper.type().getSimpleName() + "(" + content + ")", value -> {
            if (reads) {
                Object read = converter.convert(value);
                return read == null
                        ? null
                        : wrapper.box(check.invoke(
                                null, inner.isPresent() ? inner.get().unbox(read) : read));
            }
            Object held = inner.isPresent() ? inner.get().box(wrapper.unbox(value)) : wrapper.unbox(value);
            return held == null ? null : converter.convert(held);
        });
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Converter<Object, Object> find(TypeRef<?> source, TypeRef<?> target, Context context) {
        return (Converter<Object, Object>) context.find(source, target).orElse(null);
    }
}
