package dev.typebridge.internal.client;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.engine.DefaultConverters;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An example of a formatted text that another locale accepts, and takes for another value. */
record LocaleMisreading(String text, Object meant, Object read) {

    /** Three digits after a separator may be a group or a fraction, and a day below 13 may be a month. */
    private static final List<String> SAMPLES =
            List.of("1000", "1.125", "0.01125", "2024-03-09", "2024-03-09T15:04", "2024-03-09T15:04:00Z");

    /** Tries some values, since most clients do not show a filter the arguments of a call. */
    static Optional<LocaleMisreading> of(TypeRef<?> declared, DefaultConverters printing, Locale reading) {
        TypeRef<?> type = unwrapped(declared);
        boolean isFormatted = type.annotation(NumberFormat.class).isPresent()
                || type.annotation(DateTimeFormat.class).isPresent();
        if (!isFormatted || !Converters.defaults().canConvert(String.class, type.rawType())) {
            return Optional.empty();
        }
        return SAMPLES.stream()
                .flatMap(sample -> Converters.defaults().tryConvert(sample, type.rawType()).stream())
                .flatMap(value -> of(value, type, printing, reading).stream())
                .findFirst();
    }

    /** A record of one component is printed as that. */
    private static TypeRef<?> unwrapped(TypeRef<?> type) {
        RecordComponent[] components = type.rawType().getRecordComponents();
        return components != null && components.length == 1 ? TypeRef.of(components[0]) : type;
    }

    private static Optional<LocaleMisreading> of(
            Object value, TypeRef<?> type, DefaultConverters printing, Locale reading) {
        try {
            String text = printing.print(value, type);
            Object meant = printing.convert(text, type);
            Object read = printing.withLocale(reading).convert(text, type);
            return meant == null || read == null || meant.equals(read)
                    ? Optional.empty()
                    : Optional.of(new LocaleMisreading(text, meant, read));
        } catch (ConversionException | DeclarationException noValue) {
            // What a server refuses, it explains.
            return Optional.empty();
        }
    }
}
