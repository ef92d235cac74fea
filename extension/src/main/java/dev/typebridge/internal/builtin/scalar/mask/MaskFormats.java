package dev.typebridge.internal.builtin.scalar.mask;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.MaskFormat;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.FormatFactory;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives meaning to {@link MaskFormat}. */
public final class MaskFormats implements FormatFactory {

    @Override
    public Class<MaskFormat> annotation() {
        return MaskFormat.class;
    }

    @Override
    public String supportedTypes() {
        return "String, the other CharSequences, and your own types that convert from and to String";
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        MaskFormat printed =
                isText(source) ? source.annotation(MaskFormat.class).orElse(null) : null;
        MaskFormat read = isText(target) ? target.annotation(MaskFormat.class).orElse(null) : null;
        if (printed != null && read != null) {
            // Both sides hold the bare value.
            return context.find(unmasked(source), unmasked(target)).orElse(null);
        }
        if (read != null && source.rawType() == String.class) {
            Mask mask = new Mask(read.value());
            Commas commas = read.value().contains(",") ? Commas.BELONG : Commas.UNKNOWN;
            return context.find(Types.STRING, unmasked(target))
                    .map(rest -> new MaskReader(mask, read.message(), commas, rest))
                    .orElse(null);
        }
        if (printed != null && target.rawType() == String.class) {
            return printer(unmasked(source), new Mask(printed.value()), context);
        }
        return null;
    }

    private static <S> @Nullable Converter<S, String> printer(TypeRef<S> source, Mask mask, Context context) {
        return context.find(source, Types.STRING)
                .<Converter<S, String>>map(
                        first -> value -> mask.print(Objects.requireNonNullElse(first.convert(value), "")))
                .orElse(null);
    }

    /** A number would lose its leading zeros, and the JDK's other types have a shape of their own. */
    private static boolean isText(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return CharSequence.class.isAssignableFrom(raw) || (!Types.isJdk(raw) && !Types.isContainer(raw));
    }

    private static <T> TypeRef<T> unmasked(TypeRef<T> type) {
        return type.withAnnotations(type.annotations().stream()
                .filter(annotation -> type.withAnnotations(List.of(annotation))
                        .annotation(MaskFormat.class)
                        .isEmpty())
                .toList());
    }

    private record MaskReader(Mask mask, String message, Commas commas, Converter<String, ?> rest)
            implements Converter<String, Object>, ConverterTraits {

        @Override
        public @Nullable Object convert(String text) {
            return Whitespace.isBlank(text) ? null : rest.convert(read(text));
        }

        private String read(String text) {
            try {
                return mask.read(text);
            } catch (Refusal refusal) {
                throw refusal.saying(message);
            }
        }
    }
}
