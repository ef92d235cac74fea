package dev.typebridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Text that would do harm if it were evaluated, or written out as it came. */
abstract class HostileTextSuite {

    private static final String FORGED = "SEVERE: forged";

    static List<String> texts() {
        return List.of(
                "${7*191}",
                "#{7*191}",
                "{0} {1} {max} %s %n $1 \\",
                "{jakarta.validation.constraints.Null.message}",
                "a\",\"status\":200,\"b\":\"'",
                "</script><img src=x onerror=alert(1)>&amp;",
                "a\r\n" + FORGED,
                "a\u0085" + FORGED + "\u2028" + FORGED,
                "a\0\b\u001b[2J\u202e\ud83d\ude00");
    }

    private static Server.Deployment app() {
        return Target.shared(Webapp.of("hostile", "scanned", "hostile"));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    private static Answer post(String text, String... names) {
        return app().http()
                .form(
                        "exposed",
                        Stream.of(names).map(name -> name + "=" + encode(text)).collect(Collectors.joining("&")));
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void aGoodValueArrivesUnchanged(String text) {
        assertThat(post(text, "text").summary()).isEqualTo(text);
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void aBadValueGetsTheAnswerThatAnyOtherWould(String text) {
        String[] names = {"number", "day", "weekday", "refused", "brief"};
        Answer answer = post(text, names);

        assertThat(answer.errors()).extracting(error -> error.getString("name")).containsExactlyInAnyOrder(names);
        assertThat(answer.detailOf("refused")).isEqualTo("is not a valid value");
        assertThat(answer.detailOf("brief")).isEqualTo(post("plain", "brief").detailOf("brief"));
        assertThat(answer.body()).doesNotContain("1337", "191", "script", "forged", "Refused", "{max}", "must be null");
        assertInert(answer);
        assertThat(app().http().get("exposed?number=x&brief=" + encode(text)).body())
                .isEqualTo(app().http().get("exposed?number=x&brief=plain").body());
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void aNameComesBackAsDataOnly(String text) {
        String key = "[\"" + text.replace("\"", "\"\"") + "\"]";
        Map<String, String> values = Map.of(text, "1", "counts" + key, "x", "small" + key, "2");
        values.forEach((name, value) -> {
            Answer answer = post(value, encode(name));

            assertThat(answer.errors())
                    .extracting(error -> error.getString("name"))
                    .containsExactly(name);
            assertThat(answer.body()).doesNotContain("1337", "must be null");
            assertInert(answer);
        });
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void anExceptionThatQuotesItForgesNoLogLine(String text) {
        int before = app().log().get().length();
        Answer answer = app().http().get("exposed?broken=" + encode(text));
        // Tomcat writes its log on another thread.
        Instant deadline = Instant.now().plusSeconds(30);
        while (app().log().get().indexOf("Failed on", before) < 0
                && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(20_000_000);
        }

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.json()).containsOnlyKeys("title", "status");
        assertThat(app().log().get())
                .contains("Failed on")
                .doesNotContainPattern("\\R" + FORGED)
                .doesNotContain("\u001b[2J", "\0", "on 1337");
    }

    @Test
    void aBadRequestIsNotLogged() {
        assertThat(post("unlogged", "number", "refused", "brief").status()).isEqualTo(400);
        assertThat(app().http().get("exposed?number=unlogged&brief=unlogged").status())
                .isEqualTo(400);

        assertThat(app().log().get()).doesNotContain("unlogged", "InvalidRequestException");
    }

    private static void assertInert(Answer answer) {
        assertThat(answer.json().getInt("status")).isEqualTo(400);
        assertThat(answer.body()).doesNotContainPattern("[<>&\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    }
}
