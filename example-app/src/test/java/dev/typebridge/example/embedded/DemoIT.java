package dev.typebridge.example.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.example.Client;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the demo in a JVM of its own, and reads what a person would. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DemoIT {

    private Process demo;

    @AfterEach
    void stopDemo() throws InterruptedException {
        demo.destroyForcibly().waitFor();
    }

    @Test
    void theDemoPrintsNothingButRequestsThatAnswerAsItSays() throws Exception {
        List<String> lines = new ArrayList<>(
                start("0").lines().takeWhile(line -> !line.contains("Ctrl-C")).toList());
        assertThat(lines.get(0)).startsWith("The order service is running");
        URI url = URI.create(lines.get(0).substring(lines.get(0).indexOf("http:")));
        assertThat(Demo.welcome(url).lines()).containsSequence(lines);

        int requests = 0;
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i).contains("curl")) {
                assertThat(lines.get(i - 1)).endsWith("(" + curl(new Client(url), lines.get(i)) + ")");
                requests++;
            }
        }
        assertThat(requests).isEqualTo(8);
    }

    @Test
    void aPortInUseGetsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            assertRefused(String.valueOf(taken.getLocalPort()), "Cannot listen on port " + taken.getLocalPort());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "65536"})
    void aPortThatIsNoneGetsOneLine(String port) throws Exception {
        assertRefused(port, "The port must be a number");
    }

    private void assertRefused(String port, String beginning) throws IOException, InterruptedException {
        assertThat(start(port).lines().toList())
                .singleElement()
                .asString()
                .startsWith(beginning)
                .contains("-Dport=");
        assertThat(demo.waitFor()).isEqualTo(1);
    }

    private BufferedReader start(String port) throws IOException {
        demo = Jvm.start(Demo.class.getName(), port);
        return demo.inputReader(StandardCharsets.UTF_8);
    }

    /** Sends what the command would, and gives the status. */
    private static int curl(Client client, String command) throws IOException, InterruptedException {
        String url = quotedAfter(" (?=\"http:)", command).findFirst().orElseThrow();
        String[] headers = quotedAfter("-H ", command)
                .flatMap(header -> Stream.of(header.split(": ", 2)))
                .toArray(String[]::new);
        String form = String.join("&", quotedAfter("-d ", command).toList());
        return (form.isEmpty() ? client.get(url, headers) : client.post(url, form, headers)).status();
    }

    private static Stream<String> quotedAfter(String regex, String command) {
        return Pattern.compile(regex + "\"([^\"]*)\"")
                .matcher(command)
                .results()
                .map(match -> match.group(1));
    }
}
