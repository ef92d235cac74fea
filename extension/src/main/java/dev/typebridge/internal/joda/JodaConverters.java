package dev.typebridge.internal.joda;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.Traits;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/**
 * Converts Joda-Time's types by way of their twins in {@code java.time}, so that both read, print and refuse alike. This
 * class loads without Joda-Time.
 *
 * @param formatted whether this one answers for types with a {@link DateTimeFormat}, or for those without
 */
public record JodaConverters(boolean formatted) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Twin from = Twin.of(source);
        Twin to = Twin.of(target);
        if ((from == null && to == null)
                || formatted != (hasFormat(source) || hasFormat(target))
                || (from == null && !isPlain(source))
                || (to == null && !isPlain(target))
                || (from != null && from == to)) {
            return null;
        }
        return context.find(standIn(source, from), standIn(target, to))
                .map(converter -> new ByTwins(from, converter, to))
                .orElse(null);
    }

    private static boolean hasFormat(TypeRef<?> type) {
        return type.annotation(DateTimeFormat.class).isPresent();
    }

    /** Containers and the application's types must get the Joda value itself. */
    private static boolean isPlain(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return Types.isJdk(raw) && !Types.isContainer(raw) && !Types.saysNothing(raw);
    }

    @SuppressWarnings("unchecked")
    private static TypeRef<Object> standIn(TypeRef<?> type, @Nullable Twin twin) {
        return (TypeRef<Object>) (twin == null ? type : TypeRef.of(twin.type()).withAnnotations(type.annotations()));
    }

    private record ByTwins(
            @Nullable Twin from,
            Converter<Object, Object> converter,
            @Nullable Twin to) implements Converter<Object, Object>, Traits {

        @Override
        public @Nullable Object convert(Object value) {
            Object result = converter.convert(from == null ? value : JodaValues.toJava(from, value));
            return result == null || to == null ? result : JodaValues.fromJava(to, result);
        }

        @Override
        public Commas commas() {
            return Traits.of(converter).commas();
        }
    }
}
