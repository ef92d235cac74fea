package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.FormatReaders;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Years, months and days of the week to and from their numbers, in which January and Monday are 1 and not 0. */
public final class CalendarNumbers implements ConverterFactory {

    private static final TypeRef<Integer> INTEGER = TypeRef.of(Integer.class);
    private static final Map<Class<?>, ChronoField> FIELDS = Map.of(
            Year.class, ChronoField.YEAR,
            Month.class, ChronoField.MONTH_OF_YEAR,
            DayOfWeek.class, ChronoField.DAY_OF_WEEK);

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        ChronoField made = FIELDS.get(target.rawType());
        if (made != null && FormatReaders.isNumber(source)) {
            return context.find(source, INTEGER)
                    .map(whole -> maker(whole, made))
                    .orElse(null);
        }
        ChronoField read = FIELDS.get(source.rawType());
        if (read != null && FormatReaders.isNumber(target)) {
            return context.find(INTEGER, target)
                    .<Converter<TemporalAccessor, ?>>map(rest -> value -> rest.convert(value.get(read)))
                    .orElse(null);
        }
        return null;
    }

    private static <S> Converter<S, Object> maker(Converter<S, Integer> whole, ChronoField field) {
        return number -> {
            Integer value = whole.convert(number);
            return value == null ? null : make(field, value);
        };
    }

    private static Object make(ChronoField field, int value) {
        if (!field.range().isValidValue(value)) {
            throw TimeReason.NO_SUCH_NUMBER.refuse(
                    field.range().getMinimum(), field.range().getMaximum());
        }
        return switch (field) {
            case YEAR -> Year.of(value);
            case MONTH_OF_YEAR -> Month.of(value);
            default -> DayOfWeek.of(value);
        };
    }
}
