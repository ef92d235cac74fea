package dev.typebridge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every table in {@code src/test/resources/text}; {@code -Dtable=cases} runs one. */
class TextCasesTest {

    private static final Converters CONVERTERS = Converters.builder().build();
    private static final TimeZone JVM_ZONE = TimeZone.getDefault();
    private static Map<String, TypeRef<?>> types;

    static List<TextCase> cases() throws IOException {
        List<TextCase> cases = new ArrayList<>();
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(
                Path.of("src/test/resources/text"), System.getProperty("table", "*") + ".tsv")) {
            for (Path table : tables) {
                cases.addAll(TextCase.read(table.getFileName().toString()));
            }
        }
        return cases;
    }

    @BeforeAll
    static void compileDeclarations(@TempDir Path folder) throws Exception {
        types = Declarations.compile(
                cases().stream().map(TextCase::declaration).distinct().toList(), folder);
    }

    /** The tables' zone is the JVM's. One that is set explicitly would also give an Instant its missing offset. */
    @BeforeAll
    static void moveToUtc() {
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    }

    @AfterAll
    static void moveBack() {
        TimeZone.setDefault(JVM_ZONE);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void textHasItsRightAnswer(TextCase row) {
        Converters converters = CONVERTERS.withLocale(row.locale());
        TypeRef<?> type = types.get(row.declaration());
        if (row.result().startsWith("!!")) {
            assertThatExceptionOfType(DeclarationException.class)
                    .as("%s", row)
                    .isThrownBy(() -> converters.converter(TypeRef.of(String.class), type))
                    .withMessageContaining(row.result().substring(2));
        } else if (row.result().startsWith("!")) {
            ConversionException refusal =
                    catchThrowableOfType(ConversionException.class, () -> converters.convert(row.input(), type));
            String[] expected = row.result().substring(1).split(" ", 2);
            assertThat(refusal).as("%s", row).isNotNull();
            assertThat(refusal.code()).as("%s", row).startsWith(expected[0]);
            assertThat(refusal.reason(Locale.ENGLISH))
                    .as("%s", row)
                    .isNotBlank()
                    .contains(expected.length > 1 ? expected[1] : "");
            assertThat(refusal.reason(Locale.GERMAN)).as("%s", row).isNotBlank();
        } else {
            Object value = converters.convert(row.input(), type);
            assertThat(show(value)).as("%s", row).isEqualTo(row.result());
            if (value != null) {
                String printed = converters.print(value, type);
                assertThat(show(converters.convert(printed, type)))
                        .as("%s, printed as %s", row, printed)
                        .isEqualTo(row.result());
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
