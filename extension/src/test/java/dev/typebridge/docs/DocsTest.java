package dev.typebridge.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typebridge.TypeRef;
import dev.typebridge.text.Declarations;
import dev.typebridge.text.TextCase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the manual true: their code is compiled and run, and their links lead somewhere. */
class DocsTest {

    private static final Path ROOT = Path.of("..");

    private static final List<List<String>> SOURCES = Stream.concat(
                    files(ROOT, 1).stream().map(module -> module.resolve("src/test")),
                    Stream.of(ROOT.resolve("example-app/src/main")))
            .flatMap(folder -> files(folder, Integer.MAX_VALUE).stream())
            .filter(file -> file.toString().endsWith(".java"))
            .map(file -> lines(read(file)))
            .toList();

    static Stream<Page> pages() {
        return Stream.concat(files(ROOT, 1).stream(), files(ROOT.resolve("docs"), 1).stream())
                .filter(file -> file.endsWith("README.md") || file.toString().matches(".*docs.[^/]*\\.md"))
                .map(file -> new Page(file, read(file)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaBlockIsInASourceFile(Page page) {
        assertThat(unbackedBlocks(page, SOURCES))
                .as("blocks of %s that are in no test and not in the example", page)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyRelativeLinkResolves(Page page) {
        assertThat(brokenLinks(page)).as("broken links in %s", page).isEmpty();
    }

    @Test
    void everyTableOfTextsIsRight(@TempDir Path folder) throws Exception {
        List<TextCase> cases = pages().flatMap(page -> page.cases().stream()).toList();

        assertThat(cases).isNotEmpty();
        run(cases, folder);
    }

    @Test
    void aBlockMayLeaveOutLinesOnlyWhereItSaysSo() {
        List<List<String>> sources = List.of(lines("a();\n  b();\n\n  c();"));

        assertThat(unbackedBlocks(sample("```java\n b();\nc();\n```"), sources)).isEmpty();
        assertThat(unbackedBlocks(sample("```java\na();\n// ...\nc();\n```"), sources))
                .isEmpty();
        assertThat(unbackedBlocks(sample("```java\na();\nc();\n```"), sources)).hasSize(1);
        assertThat(unbackedBlocks(sample("```java\nc();\n// ...\na();\n```"), sources))
                .hasSize(1);
    }

    @Test
    void aLinkToAMissingFileOrHeadingIsFound() {
        Page page = sample("# A `b.c`\n[1](#a-bc) [2](#b) [3](gone.md) [4](binding.md#paths) [5](binding.md#gone)"
                + " ![6](gone.png) [7](https://example.org) `m[a](b)`");

        assertThat(brokenLinks(page)).containsExactly("#b", "gone.md", "binding.md#gone", "gone.png");
    }

    @Test
    void aWrongRowIsFound(@TempDir Path folder) {
        Page page = sample("| Declared | Note | Text | Result |\n|---|---|---|---|\n| `int` | a | `1` | `1` |\n"
                + "| `int` | b | `1.5` | `refused: invalid` |");

        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> run(page.cases(), folder))
                .withMessageContaining("lossy");
    }

    private static Page sample(String text) {
        return new Page(ROOT.resolve("docs/sample.md"), text);
    }

    private static void run(List<TextCase> cases, Path folder) throws Exception {
        Map<String, TypeRef<?>> types = Declarations.compile(
                cases.stream().map(TextCase::declaration).distinct().toList(), folder);
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
        try {
            cases.forEach(row -> row.check(types.get(row.declaration())));
        } finally {
            TimeZone.setDefault(before);
        }
    }

    private static List<String> unbackedBlocks(Page page, List<List<String>> sources) {
        return page.javaBlocks().stream()
                .filter(block -> sources.stream().noneMatch(source -> contains(source, block)))
                .toList();
    }

    private static boolean contains(List<String> source, String block) {
        List<String> rest = source;
        for (String part : block.split("(?m)^\\s*// \\.\\.\\.\\s*$", -1)) {
            List<String> wanted = lines(part);
            int start = Collections.indexOfSubList(rest, wanted);
            if (start < 0) {
                return false;
            }
            rest = rest.subList(start + wanted.size(), rest.size());
        }
        return true;
    }

    private static List<String> brokenLinks(Page page) {
        return page.relativeLinks().stream()
                .filter(link -> !resolves(page, link))
                .toList();
    }

    private static boolean resolves(Page page, String link) {
        String[] parts = link.split("#", 2);
        if (parts[0].isEmpty()) {
            return page.anchors().contains(parts[1]);
        }
        Path target = page.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1
                        || !parts[0].endsWith(".md")
                        || new Page(target, read(target)).anchors().contains(parts[1]));
    }

    private static List<String> lines(String code) {
        return code.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static List<Path> files(Path folder, int depth) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
