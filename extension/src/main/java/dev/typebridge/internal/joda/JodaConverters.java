package dev.typebridge.internal.joda;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.DurationFormat;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.Context;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts Joda-Time's types by way of their twins in {@code java.time}, so that both read, print and refuse alike. This
 * class loads without Joda-Time.
 *
 * @param formatted whether this one answers for types with a format annotation, or for those without
 */
public record JodaConverters(boolean formatted) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        JodaTwin from = JodaTwin.ofSource(source);
        JodaTwin to = JodaTwin.ofTarget(target);
        if ((from == null && to == null)
                || formatted != (hasFormat(source) || hasFormat(target))
                || (from == null && !isPlain(source))
                || (to == null && !isPlain(target))
                || (from != null && from == to)) {
            return null;
        }
        try {
            return find(standIn(source, from), from, standIn(target, to), to, context)
                    .map(converter -> new ByTwins(from, converter, to))
                    .orElse(null);
        } catch (DeclarationException mistake) {
            String message = String.valueOf(mistake.getMessage());
            message = from == null ? message : from.rename(message);
            throw new DeclarationException(to == null ? message : to.rename(message));
        }
    }

    private Optional<Converter<Object, Object>> find(
            TypeRef<Object> source,
            @Nullable JodaTwin from,
            TypeRef<Object> target,
            @Nullable JodaTwin to,
            Context context) {
        if (formatted && to != null && to.isMoment() && source.type() == String.class) {
            return new LikeDate(target, context).reader();
        }
        if (formatted && from != null && from.isMoment() && target.type() == String.class) {
            return new LikeDate(source, context).printer();
        }
        // A look-up that fails would have the message ask for a converter between the twins.
        boolean isHopeless = source.type() != String.class
                && target.type() != String.class
                && !context.converters().canConvert(source, target);
        return isHopeless ? Optional.empty() : context.find(source, target);
    }

    private static boolean hasFormat(TypeRef<?> type) {
        return type.annotation(DateTimeFormat.class).isPresent()
                || type.annotation(DurationFormat.class).isPresent();
    }

    /** Containers and the application's types must get the Joda value itself. */
    private static boolean isPlain(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        return Types.isJdk(raw) && !Types.isContainer(raw) && !Types.saysNothing(raw);
    }

    @SuppressWarnings("unchecked")
    private static TypeRef<Object> standIn(TypeRef<?> type, @Nullable JodaTwin twin) {
        return (TypeRef<Object>) (twin == null ? type : TypeRef.of(twin.type()).withAnnotations(type.annotations()));
    }

    private record ByTwins(
            @Nullable JodaTwin from,
            Converter<Object, Object> converter,
            @Nullable JodaTwin to) implements Converter<Object, Object>, ConverterTraits {

        @Override
        public @Nullable Object convert(Object value) {
            Object result;
            try {
                result = converter.convert(from == null ? value : JodaValues.toJava(from, value));
            } catch (Refusal refusal) {
                throw refusal.withoutSubject();
            }
            return result == null || to == null ? result : JodaValues.fromJava(to, result);
        }

        @Override
        public Commas commas() {
            return ConverterTraits.of(converter).commas();
        }

        @Override
        public TypeRef<?> sentAs() {
            return TypeRef.of(Objects.requireNonNullElse(to, from).type());
        }
    }
}
