package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.internal.builtin.number.Typography;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a charset by any of its names. They are listed once, because {@link Charset#forName} takes a lock and searches
 * the class path for every name that it does not know.
 */
final class Charsets {

    private static final Pattern PUNCTUATION = Pattern.compile("[-_ ]");
    private static final Map<String, Charset> BY_NAME = new HashMap<>();
    private static final Map<String, Set<Charset>> BY_LETTERS_AND_DIGITS = new HashMap<>();

    static {
        for (Charset charset : Charset.availableCharsets().values()) {
            Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .forEach(name -> {
                        BY_NAME.putIfAbsent(name, charset);
                        BY_LETTERS_AND_DIGITS
                                .computeIfAbsent(unpunctuated(name), key -> new HashSet<>())
                                .add(charset);
                    });
        }
    }

    private Charsets() {}

    static Charset parse(String text) {
        String name = Typography.plain(text).toLowerCase(Locale.ROOT);
        Charset charset = BY_NAME.get(name);
        if (charset != null) {
            return charset;
        }
        Set<Charset> fitting = BY_LETTERS_AND_DIGITS.getOrDefault(unpunctuated(name), Set.of());
        if (fitting.size() != 1) {
            throw ScalarReason.NOT_CHARSET.refuse();
        }
        return fitting.iterator().next();
    }

    private static String unpunctuated(String name) {
        return PUNCTUATION.matcher(name).replaceAll("");
    }
}
