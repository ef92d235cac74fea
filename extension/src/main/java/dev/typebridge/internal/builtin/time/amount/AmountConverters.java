package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import java.time.Duration;
import java.time.Period;
import org.jspecify.annotations.Nullable;

/** {@link Duration} and {@link Period} from and to text. */
public record AmountConverters(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Class<?> from = source.rawType();
        Class<?> to = target.rawType();
        if (from == String.class && to == Duration.class) {
            return new ScalarReader<>(limits, Commas.SEPARATE, text -> Durations.read(text, null));
        }
        if (from == String.class && to == Period.class) {
            return new ScalarReader<>(limits, Commas.SEPARATE, Periods::read);
        }
        return to == String.class && (from == Duration.class || from == Period.class) ? Object::toString : null;
    }
}
