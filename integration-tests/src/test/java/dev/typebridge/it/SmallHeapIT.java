package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.typebridge.it.apps.limited.Sink;
import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.JerseySe;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Webapp;
import dev.typebridge.it.harness.Wire;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends far too much to a server with 128 MB, which ends if it runs out of them. */
@Tag("servers")
class SmallHeapIT {

    private static final int MEGABYTE = 1 << 20;
    private static final String MULTIPART = "multipart/form-data; boundary=B";
    private static final String PART = "--B\r\nContent-Disposition: form-data; name=";

    private static Server server;
    private static Http http;

    @BeforeAll
    static void start() throws IOException {
        // Without the second option a full collection leaves some garbage in place, which would blur the measurement.
        server = JerseySe.withOptions("-Xmx128m", "-XX:MarkSweepDeadRatio=0", "-XX:+ExitOnOutOfMemoryError");
        http = server.deploy(Webapp.of("limited", "limited", "budget")).http();
        assertThat(http.form("sink", "ids=1,2").summary()).isEqualTo("2");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static String fields(int from, int count, IntFunction<String> field) {
        return IntStream.range(from, from + count).mapToObj(field).collect(Collectors.joining("&"));
    }

    static Stream<Arguments> tenTimesTooMuch() {
        return Stream.of(
                argumentSet("text", "limits.text", "day=" + "1".repeat(40_960)),
                argumentSet("digits", "limits.digits", "number=" + "1".repeat(4_000)),
                argumentSet("digits beyond the text's limit too", "limits.text", "number=" + "1".repeat(10_000)),
                argumentSet("exponent", "limits.exponent", "number=1e10000"),
                argumentSet("items with commas", "limits.items", "ids=" + "1,".repeat(100_000)),
                argumentSet("repeated items", "limits.items", "ids=1&".repeat(100_000)),
                argumentSet("keys", "limits.keys", fields(0, 100_000, i -> "k" + i + "=1")),
                argumentSet("depth", "limits.depth", "n.".repeat(320) + "text=x"),
                argumentSet("name", "limits.name", "counts." + "k".repeat(10_240) + "=1"));
    }

    @ParameterizedTest
    @MethodSource("tenTimesTooMuch")
    void aRefusalNamesTheLimit(String limit, String form) {
        Answer answer = http.form("sink", form);

        assertThat(answer.summary()).startsWith("400").endsWith("/limit");
        assertThat(answer.body()).contains(limit).hasSizeLessThan(2_000);
    }

    @Test
    void errorsBeyondTheLimitAreOnlyCounted() {
        Answer answer = http.form("sink", fields(0, 1_000, i -> "counts.k" + i + "=x"));

        assertThat(answer.errors()).hasSize(100);
        assertThat(answer.json().getInt("omitted")).isEqualTo(900);
    }

    @ParameterizedTest
    @CsvSource({
        "application/x-www-form-urlencoded, 20, false, limits.form-bytes",
        "application/x-www-form-urlencoded, 20, true, limits.form-bytes",
        MULTIPART + ", 200, false, limits.multipart-bytes",
        MULTIPART + ", 200, true, limits.multipart-bytes"
    })
    void anOversizedBodyGetsA413ThatTheClientCanRead(String type, int megabytes, boolean chunked, String limit)
            throws IOException {
        try (Wire wire = new Wire(http.base())) {
            Answer answer = wire.flood("sink", type, megabytes * MEGABYTE, chunked);

            assertThat(answer.summary()).isEqualTo("413 form:/limit");
            assertThat(answer.body()).contains(limit);
        }
    }

    static Stream<Arguments> costlyParts() {
        return Stream.of(
                argumentSet("one file", PART + "file; filename=a\r\n\r\n" + "x".repeat(1_000), "x", "\r\n"),
                argumentSet("one text", PART + "text\r\n\r\n", "x", "\r\n"),
                argumentSet("short header lines", "", PART + "other\r\n" + "a:b\r\n".repeat(3_000) + "\r\n\r\n", ""),
                argumentSet("near boundaries", PART + "file; filename=a\r\n\r\n", "\r\n--B-", "\r\n"));
    }

    @ParameterizedTest
    @MethodSource("costlyParts")
    void aMultipartFormJustWithinTheLimitFits(String start, String repeated, String end) {
        String body = start + repeated.repeat((20 * MEGABYTE - 2_000) / repeated.length()) + end + "--B--";

        assertThat(http.post("sink", MULTIPART, body).summary()).isEqualTo("0");
    }

    static Stream<Arguments> costlyForms() {
        return Stream.of(
                argumentSet("many values", 200, fields(0, 49, i -> ("k" + i + "&").repeat(9_999))),
                argumentSet("deep names", 200, fields(0, 10_000, i -> "n.".repeat(30) + "counts." + i + "=1")),
                argumentSet("a huge index", 200, "ids[2000000000]=1"),
                argumentSet("bad items", 400, fields(0, 30, i -> "n.".repeat(i) + "ids=" + "x,".repeat(9_999))));
    }

    @ParameterizedTest
    @MethodSource("costlyForms")
    void aUrlEncodedFormJustWithinTheLimitsFits(int status, String form) {
        assertThat(http.form("sink", form).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @EnumSource
    void aRequestWithinEveryOtherLimitIsAnswered(CostlyRequest request) {
        request.check(http, CostlyRequest.FULL);
    }

    @Test
    void aMillionDistinctKeysAndLanguagesLeaveTheHeapFlat() {
        sendDistinct(0, 10_000, "sink");
        long before = usedHeap();

        sendDistinct(10_000, 1_000_000, "sink");
        assertThat(usedHeap() - before).isLessThan(3 * MEGABYTE);

        sendDistinct(0, 200_000, "sink?keep=true");
        assertThat(usedHeap() - before)
                .as("growth when the application keeps a tenth of the keys")
                .isGreaterThan(3 * MEGABYTE);
        http.get("sink/forget");
    }

    /** Half of the keys become entries of a map, and half are unknown. */
    private static void sendDistinct(int from, int count, String path) {
        for (int start = from; start < from + count; start += 2_000) {
            String form = fields(start, 2_000, i -> (i % 2 == 0 ? "counts.k" : "k") + i + "=1") + "&price=1,5";
            assertThat(http.header("Accept-Language", Sink.header(start))
                            .form(path, form)
                            .summary())
                    .isEqualTo("1000");
        }
        assertThat(http.get("sink/languages?from=" + from + "&count=" + count).summary())
                .isEqualTo(String.valueOf(count));
    }

    private static long usedHeap() {
        return Long.parseLong(http.get("sink/heap").body());
    }
}
