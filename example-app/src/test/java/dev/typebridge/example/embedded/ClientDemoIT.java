package dev.typebridge.example.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the client in a JVM of its own, so that each test has its own settings. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClientDemoIT {

    private Process demo;

    @AfterEach
    void stopDemo() throws InterruptedException {
        demo.destroyForcibly().waitFor();
    }

    @Test
    void theClientSendsASkuAndAFormattedDateAndReadsARefusal() throws Exception {
        assertThat(run("-Duser.language=en"))
                .map(line -> line.replaceFirst("http://127\\.0\\.0\\.1:\\d+", ""))
                .containsExactly(
                        "GET /api/delivery?ordered=09.03.2024&sku=TEA-1",
                        "  arrives on 2024-03-11, for a fee of 4.90",
                        "GET /api/delivery?ordered=09.03.2024&sku=TEA-9",
                        "  refused with 400",
                        "  sku is not in the catalogue (not-found)");
        assertThat(demo.waitFor()).isZero();
    }

    @Test
    void settingsChangeTheQuote() throws Exception {
        assertThat(run("-Dwarehouse.opens=02.04.2024", "-Dshipping.days=5", "-Dshipping.free-from=18.50"))
                .contains("  arrives on 2024-04-07, for a fee of 0");
    }

    @Test
    void badSettingsStopTheStartAndAreNamedWithoutTheirValues() throws Exception {
        assertThat(String.join("\n", run("-Dwarehouse.opens=after-easter", "-Dshipping.days=987654")))
                .contains("warehouse.opens", "shipping.days")
                .doesNotContain("after-easter", "987654", "GET ");
        assertThat(demo.waitFor()).isEqualTo(1);
    }

    private List<String> run(String... settings) throws IOException {
        demo = Jvm.start(Stream.concat(Stream.of(settings), Stream.of(ClientDemo.class.getName()))
                .toArray(String[]::new));
        return demo.inputReader(StandardCharsets.UTF_8).lines().toList();
    }
}
