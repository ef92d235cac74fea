package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.builtin.number.Typography;
import java.util.Locale;

/** Reads the words for yes and no that forms, configuration files and databases use. */
final class Booleans {

    private Booleans() {}

    static Boolean parse(String text) {
        return switch (Typography.plain(text).toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on", "1" -> true;
            case "false", "f", "no", "n", "off", "0" -> false;
            default -> throw ScalarReason.NOT_BOOLEAN.refuse();
        };
    }
}
