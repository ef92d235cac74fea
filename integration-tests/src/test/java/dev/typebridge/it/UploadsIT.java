package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.apps.archive.Archive;
import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.JerseySe;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Webapp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large multipart forms, on a server with 128 MB that ends if it runs out of them. */
@Tag("servers")
class UploadsIT {

    private static final int MEGABYTE = 1 << 20;
    private static final int LARGEST = 20 * MEGABYTE - 1_000;
    private static final String MULTIPART = "multipart/form-data; boundary=B";
    private static final String PART = "--B\r\nContent-Disposition: form-data; name=";

    @TempDir
    static Path temporary;

    private static Server server;
    private static Http http;

    private static JerseySe runtime() {
        return JerseySe.withOptions("-Xmx128m", "-XX:+ExitOnOutOfMemoryError", "-Djava.io.tmpdir=" + temporary);
    }

    @BeforeAll
    static void start() throws IOException {
        server = runtime();
        http = server.deploy(Webapp.of("archive", "archive")).http();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static byte[] content(int length, int seed) {
        byte[] content = new byte[length];
        new Random(seed).nextBytes(content);
        return content;
    }

    private static String checksumOf(byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return content.length + "/" + sum.getValue();
    }

    private static Answer upload(Http to, String path, byte[] content, String end) {
        return to.header("Content-Type", MULTIPART)
                .send(
                        "POST",
                        path,
                        HttpRequest.BodyPublishers.concat(
                                HttpRequest.BodyPublishers.ofString(PART + "file; filename=a\r\n\r\n"),
                                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(content)),
                                HttpRequest.BodyPublishers.ofString(end)));
    }

    private static Answer upload(Http to, String path, byte[] content) {
        return upload(to, path, content, "\r\n--B--\r\n");
    }

    @Test
    void twelveOfTheLargestUploadsAtOnceSucceed() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(12);
        try {
            List<byte[]> contents = IntStream.range(0, 12)
                    .mapToObj(seed -> content(LARGEST, seed))
                    .toList();
            List<Future<Answer>> answers = clients.invokeAll(contents.stream()
                    .<Callable<Answer>>map(content -> () -> upload(http, "archive", content))
                    .toList());

            for (int i = 0; i < answers.size(); i++) {
                assertThat(answers.get(i).get().summary()).isEqualTo(checksumOf(contents.get(i)));
            }
        } finally {
            clients.shutdownNow();
        }
    }

    @ParameterizedTest
    @CsvSource({"title, 3400000", "note, 3400000", "title, 6900000", "note, 6900000"})
    void aLongChineseTextBesideAFormParameterIsRead(String name, int length) {
        String text = "字".repeat(length);

        Answer answer = http.post("archive/text", MULTIPART, PART + name + "\r\n\r\n" + text + "\r\n--B--");

        String summary = Archive.summaryOf(text);
        assertThat(answer.summary()).isEqualTo(name.equals("title") ? summary + " none" : "none " + summary);
    }

    @ParameterizedTest
    @CsvSource({"title, x, 20, 200", "note, x, 20, 200", "note, €, 10, 200", "title, €, 20, 413", "note, €, 20, 413"})
    void aTextCountsAsTheMemoryThatItTakes(String name, String last, int megabytes, int status) {
        String text = "x".repeat(megabytes * MEGABYTE - 1_000) + last;

        Answer answer = http.post("archive/text", MULTIPART, PART + name + "\r\n\r\n" + text + "\r\n--B--");

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(status == 200 ? Archive.summaryOf(text) : "limits.multipart-bytes");
    }

    /** Gives the handles that the server has on files in its temporary directory. */
    private static List<Path> openFiles(Http of) throws IOException {
        List<Path> open = new ArrayList<>();
        try (Stream<Path> handles =
                Files.list(Path.of("/proc", of.get("archive/pid").body(), "fd"))) {
            for (Path handle : handles.toList()) {
                try {
                    if (Files.readSymbolicLink(handle).startsWith(temporary.toRealPath())) {
                        open.add(handle);
                    }
                } catch (NoSuchFileException closedMeanwhile) {
                    // It was a socket.
                }
            }
        }
        return open;
    }

    /** A file is closed a moment after the collection that finds it unreachable. */
    private static void assertFilesGoOnceDropped() throws Exception {
        for (int round = 0; round < 100 && !openFiles(http).isEmpty(); round++) {
            http.get("archive/drop");
            Thread.sleep(50);
        }
        assertThat(openFiles(http)).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPartIsInANamelessPrivateFileForAsLongAsItIsHeld() throws Exception {
        assertFilesGoOnceDropped();
        byte[] content = content(MEGABYTE, 1);

        upload(http, "archive?hold=true", content);

        assertThat(http.get("archive/held").summary()).isEqualTo(checksumOf(content));
        assertThat(http.get("archive/held").summary()).isEqualTo(checksumOf(content));
        assertThat(openFiles(http)).hasSize(1);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(openFiles(http).get(0))))
                .isEqualTo("rw-------");
        assertThat(temporary).isEmptyDirectory();
        assertFilesGoOnceDropped();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSmallFormNeedsNoFileAndAMalformedOneKeepsNone() throws Exception {
        assertFilesGoOnceDropped();

        assertThat(upload(http, "archive?hold=true", content(1_000, 1)).status())
                .isEqualTo(200);
        assertThat(upload(http, "archive", content(MEGABYTE, 1), "broken off").summary())
                .isEqualTo("400 form:/invalid");

        assertThat(openFiles(http)).isEmpty();
        http.get("archive/drop");
    }

    /** A limit on the size of files fails a write as a full disk does, and needs no privileges. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAClean500ThatLeavesNothingBehind() throws IOException {
        try (Server full = runtime().withLargestFile(MEGABYTE)) {
            Server.Deployment app = full.deploy(Webapp.of("full-disk", "archive"));

            Answer answer = upload(app.http(), "archive", content(MEGABYTE + 10_000, 1));

            assertThat(answer)
                    .isEqualTo(new Answer(
                            500, answer.contentType(), "{\"title\":\"Internal Server Error\",\"status\":500}"));
            assertThat(app.log().get()).contains("Cannot keep an upload in java.io.tmpdir");
            assertThat(openFiles(app.http())).isEmpty();
            assertThat(temporary).isEmptyDirectory();
            assertThat(upload(app.http(), "archive", content(MEGABYTE / 2, 1)).status())
                    .isEqualTo(200);
        }
    }
}
