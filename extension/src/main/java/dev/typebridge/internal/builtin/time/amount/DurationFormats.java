package dev.typebridge.internal.builtin.time.amount;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DurationFormat;
import dev.typebridge.internal.builtin.time.scan.FormatReaders;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FormatFactory;
import java.lang.annotation.Annotation;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Gives {@link DurationFormat} its meaning. */
public record DurationFormats(Limits limits) implements FormatFactory {

    @Override
    public Class<? extends Annotation> annotation() {
        return DurationFormat.class;
    }

    @Override
    public String supportedTypes() {
        return "Duration";
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        DurationFormat read = format(target);
        if (read != null) {
            AmountUnit unit = unit(read);
            return FormatReaders.of(
                    source, limits, Commas.SEPARATE, read.message(), text -> Durations.read(text, unit));
        }
        DurationFormat printed = target.rawType() == String.class ? format(source) : null;
        return printed == null ? null : printer(printed.style(), unit(printed));
    }

    private static @Nullable DurationFormat format(TypeRef<?> type) {
        return type.rawType() == Duration.class
                ? type.annotation(DurationFormat.class).orElse(null)
                : null;
    }

    private static AmountUnit unit(DurationFormat format) {
        return AmountUnit.valueOf(format.defaultUnit().name());
    }

    private static Converter<Duration, String> printer(DurationFormat.Style style, AmountUnit unit) {
        return switch (style) {
            case ISO8601 -> Duration::toString;
            case SIMPLE -> duration -> Durations.printSimple(duration, unit);
            case COMPOSITE -> duration -> Durations.printComposite(duration, unit);
        };
    }
}
