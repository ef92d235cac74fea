package dev.typebridge.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of a table of text cases. The columns, separated by tabs, are a declaration as Java source, a locale (en-US
 * if empty), the input, and the result. The zone is UTC.
 *
 * <p>A result is the value's text; {@code !} for a refusal, optionally followed by its code and then by a space and a
 * part of its English reason; or {@code !!} for a declaration that is refused, optionally followed by a part of the
 * message.
 */
record TextCase(String declaration, Locale locale, String input, String result) {

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    static List<TextCase> read(String table) throws IOException {
        try (InputStream in = TextCase.class.getResourceAsStream("/text/" + table)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new TextCase(
                            cells[0],
                            Locale.forLanguageTag(cells[1].isEmpty() ? "en-US" : cells[1]),
                            unescape(cells[2]),
                            unescape(cells[3])))
                    .toList();
        }
    }

    private static String unescape(String cell) {
        return ESCAPE.matcher(cell)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public String toString() {
        return declaration + " in " + locale + " reads \"" + input + "\" as " + result;
    }
}
