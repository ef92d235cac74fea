package dev.typebridge.internal.builtin.time.scan;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import dev.typebridge.internal.type.Types;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the readers behind the format annotations share. */
public final class FormatReaders {

    /** More than any count of time needs, and few enough to write out. */
    private static final int WIDEST_SCALE = 64;

    private FormatReaders() {}

    /**
     * Gives the converter from text, or from a number that means what its digits would, as it does in JSON. Gives null
     * for any other source.
     *
     * @param message the annotation's own reason, or empty
     */
    public static @Nullable Converter<?, ?> of(
            TypeRef<?> source, Limits limits, Commas commas, String message, Converter<String, ?> parser) {
        ScalarReader<Object> reader = new ScalarReader<>(limits, commas, text -> {
            try {
                return parser.convert(text);
            } catch (Refusal refusal) {
                throw refusal.saying(message);
            }
        });
        if (source.rawType() == String.class) {
            return reader;
        }
        return isNumber(source) ? number -> reader.convert(digits(number)) : null;
    }

    public static boolean isNumber(TypeRef<?> type) {
        return Number.class.isAssignableFrom(Types.boxed(type));
    }

    private static String digits(Object number) {
        BigDecimal decimal = new BigDecimal(number.toString());
        return Math.abs((long) decimal.scale()) > WIDEST_SCALE ? decimal.toString() : decimal.toPlainString();
    }
}
