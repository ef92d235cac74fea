package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.text.FastParser;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the words for yes and no that forms, configuration files and databases use. */
final class Booleans implements Converter<String, Boolean>, FastParser {

    @Override
    public Boolean convert(String text) {
        return parse(text);
    }

    @Override
    public @Nullable Boolean readUsual(String text) {
        return text.equals("true") ? Boolean.TRUE : text.equals("false") ? Boolean.FALSE : null;
    }

    static Boolean parse(String text) {
        return switch (Typography.plain(text).toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on", "1" -> true;
            case "false", "f", "no", "n", "off", "0" -> false;
            default -> throw ScalarReason.NOT_BOOLEAN.refuse();
        };
    }
}
