package dev.typebridge.text;

import dev.typebridge.TypeRef;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every table in {@code src/test/resources/text}; {@code -Dtable=cases} runs one. */
class TextCasesTest {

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
        row.check(types.get(row.declaration()));
    }
}
