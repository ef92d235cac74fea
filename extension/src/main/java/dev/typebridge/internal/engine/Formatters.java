package dev.typebridge.internal.engine;

import dev.typebridge.Converter;
import dev.typebridge.format.Formatter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Whitespace;
import java.text.ParseException;
import java.util.Locale;
import java.util.function.Supplier;

/** The two converters that a formatter stands for. */
final class Formatters {

    private Formatters() {}

    static Converter<String, Object> parser(Supplier<Formatter<Object>> formatter, Locale locale) {
        return text -> {
            try {
                return Whitespace.isBlank(text) ? null : formatter.get().parse(text, locale);
            } catch (ParseException e) {
                Budget.charge(Weights.STACK_TRACE);
                throw Refusal.because(e);
            }
        };
    }

    static Converter<Object, String> printer(Supplier<Formatter<Object>> formatter, Locale locale) {
        return value -> formatter.get().print(value, locale);
    }
}
