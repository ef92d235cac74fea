package dev.typebridge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table of text cases. The columns, separated by tabs, are a declaration as Java source, a locale (en-US
 * if empty), the input, and the result. The zone is UTC.
 *
 * <p>A result is the value's text; {@code !} for a refusal, optionally followed by its code and then by a space and a
 * part of its English reason; or {@code !!} for a declaration that is refused, optionally followed by a part of the
 * message.
 */
public record TextCase(String declaration, Locale locale, String input, String result) {

    private static final Converters CONVERTERS = Converters.builder().build();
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

    public static String unescape(String cell) {
        return ESCAPE.matcher(cell)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public String toString() {
        return declaration + " in " + locale + " reads \"" + input + "\" as " + result;
    }

    /** Asserts the result, and that a value is read back from its printed form. */
    public void check(TypeRef<?> type) {
        Converters converters = CONVERTERS.withLocale(locale);
        if (result.startsWith("!!")) {
            assertThatExceptionOfType(DeclarationException.class)
                    .as("%s", this)
                    .isThrownBy(() -> converters.converter(TypeRef.of(String.class), type))
                    .withMessageContaining(result.substring(2));
        } else if (result.startsWith("!")) {
            ConversionException refusal =
                    catchThrowableOfType(ConversionException.class, () -> converters.convert(input, type));
            String[] expected = result.substring(1).split(" ", 2);
            assertThat(refusal).as("%s", this).isNotNull();
            assertThat(refusal.code()).as("%s", this).startsWith(expected[0]);
            assertThat(refusal.reason(Locale.ENGLISH))
                    .as("%s", this)
                    .isNotBlank()
                    .contains(expected.length > 1 ? expected[1] : "");
            assertThat(refusal.reason(Locale.GERMAN)).as("%s", this).isNotBlank();
        } else {
            Object value = converters.convert(input, type);
            assertThat(show(value)).as("%s", this).isEqualTo(result);
            if (value != null) {
                String printed = converters.print(value, type);
                assertThat(show(converters.convert(printed, type)))
                        .as("%s, printed as %s", this, printed)
                        .isEqualTo(result);
            }
        }
    }

    private static String show(Object value) {
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList()
                    .toString();
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant().toString();
        }
        if (value instanceof TimeZone zone) {
            return zone.getID();
        }
        if (value instanceof Date date && date.getClass() == Date.class) {
            return date.toInstant().toString();
        }
        return value instanceof Locale locale ? locale.toLanguageTag() : String.valueOf(value);
    }
}
