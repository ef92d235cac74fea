package dev.typebridge.internal.text;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The rules that all built-in scalars share: text is limited in length, white space around it is dropped, and blank
 * means absent. The parser sees only what is left.
 */
public record ScalarReader<T>(Limits limits, Commas commas, Converter<String, T> parser)
        implements Converter<String, T>, ConverterTraits {

    @Override
    public @Nullable T convert(String source) {
        if (source.length() > limits.text()) {
            throw GeneralReason.TEXT_TOO_LONG.refuse(limits.text());
        }
        Budget.charge(Weights.ofParsing(source.length()));
        String text = Whitespace.strip(source);
        return text.isEmpty() ? null : parser.convert(text);
    }

    @Override
    public @Nullable FastParser usualSpelling() {
        return parser instanceof FastParser usual && limits.text() >= FastParser.LONGEST ? usual : null;
    }
}
