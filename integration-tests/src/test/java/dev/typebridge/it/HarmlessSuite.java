package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An application that knows nothing of Typebridge answers the same with the jar as without it. */
abstract class HarmlessSuite {

    private static final Webapp APP = Webapp.of("plain", "scanned", "plain");

    private static void assertSameAnswer(Function<Http, Answer> request) {
        Answer without = request.apply(Target.shared(APP.withoutJar()).http());

        assertThat(without.status()).as(without.body()).isIn(200, 409, 410, 422);
        assertThat(request.apply(Target.shared(APP).http())).isEqualTo(without);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scalars",
                "scalars?i=-7&l=9007199254740993&d=1e-3&b=TRUE&c=x&n=19.90&e=TWO",
                "scalars?i=010&i=2&d=NaN&b=false&s=&u=123e4567-e89b-12d3-a456-426614174000",
                "scalars?s=%20a+b%2Bc%20&s=second",
                "scalars?s",
                "defaults",
                "defaults?f=1.5&s=&l=",
                "lists",
                "lists?ids=3&ids=1&ids=3&names=Doe,%20Jo&names=&names=%22q%22&sorted=b&sorted=a,c",
                "own",
                "own?v=%20a%20&f=b,c&w=d&m=fast&vs=1,2&vs=3",
                "own?v=&f=&w=&m=",
                "own?v=gone",
                "provided",
                "provided?p=1,2&y=24&ys=1&ys=2",
                "protocol/a;m=1",
                "encoded/a%20b?q=c%2Fd%20e&l=f%26g&l=h",
                "bean",
                "bean?offset=5&sort=a,b&sort=c",
                "mapped",
                "mapped?n=11"
            })
    void answersAGetTheSame(String request) {
        assertSameAnswer(http -> http.get("existing/" + request));
    }

    @Test
    void readsCookiesAndHttpDatesTheSame() {
        assertSameAnswer(http -> http.header("Cookie", "c=abc")
                .header("If-Modified-Since", "Sat, 09 Mar 2024 10:00:00 GMT")
                .get("existing/protocol/a"));
    }

    @Test
    void seesWhatFiltersHaveAdded() {
        assertSameAnswer(
                http -> http.header("X-Rewrite", "yes").header("X-Tag", "1").get("existing/lists?ids=1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"form?n=9", "form-entity?n=9", "raw?n=9", "streamed?n=9"})
    void readsAFormTheSame(String request) {
        assertSameAnswer(http -> http.form("existing/" + request, "n=1&s=a%20b+c&l=x,y&l=&l=z&unused=%7E"));
    }

    @Test
    void readsOtherBodiesTheSame() {
        assertSameAnswer(http -> http.post("existing/raw", "text/plain", " a=b&c \r\n"));
        assertSameAnswer(http -> http.post("existing/streamed", "application/octet-stream", "x".repeat(3 << 20)));
        assertSameAnswer(http -> http.json("existing/json", "{\"text\": \"hi\", \"day\": \"2024-03-09\"}"));
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            b=yes             | true
            b=banana          | 400 b/invalid
            d=1d              | 400 d/invalid
            d=1e999           | 400 d/out-of-range
            u=1-1-1-1-1       | 400 u/invalid
            """)
    void correctsTheMisreadsThatTheDocsList(String query, String answer) {
        Answer without = Target.shared(APP.withoutJar()).http().get("existing/scalars?" + query);
        Answer with = Target.shared(APP).http().get("existing/scalars?" + query);

        assertThat(without.status()).isEqualTo(200);
        assertThat(without.summary()).doesNotContain(answer);
        assertThat(with.summary()).contains(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            scalars?i=x       | 400 i/invalid
            scalars?e=two     | TWO
            lists?ids=1,2     | [1, 2]
            """)
    void readsOrExplainsWhatTheRuntimeRefused(String request, String answer) {
        Answer without = Target.shared(APP.withoutJar()).http().get("existing/" + request);

        assertThat(without.status()).isIn(404, 406);
        assertThat(Target.shared(APP).http().get("existing/" + request).summary())
                .contains(answer);
    }

    @Test
    void aValueThatEqualsTheDefaultKeepsItsPlace() {
        assertSameAnswer(http -> http.form("existing/form-defaults", "l=a&l=b"));
        assertThat(Target.shared(APP)
                        .http()
                        .form("existing/form-defaults", "l=a&l=b")
                        .summary())
                .containsPattern("a.*b.*" + (Target.platform() == Platform.QUARKUS ? "null" : "none"));
    }

    @Test
    void anApplicationInARuntimesPackageIsStillTheApplication() {
        Http shop = Target.shared(Webapp.of("shop", "scanned", "org.wildfly.quickstarts.shop"))
                .http();

        assertThat(shop.get("shop?n=11").body()).isEqualTo("the shop's");
        assertThat(shop.get("shop?aisle=x").summary()).isEqualTo("400 aisle/invalid");
    }

    @Test
    void anApplicationWithoutBeansKeepsItsSingletonsAndMappers() throws IOException {
        assumeTrue(Target.platform().isFullServer(), "This runtime deploys no WAR");
        assumeTrue(
                Target.platform() != Platform.TOMEE,
                "With MicroProfile on, it refuses this without the jar too; TckIT has it off");
        Webapp kiosk = Webapp.of("nobeans", "nobeans");
        for (Webapp app : List.of(kiosk.withoutJar(), kiosk)) {
            try (Server.Deployment deployment = Target.deploy(app)) {
                assertThat(deployment.http().get("counter").summary())
                        .as(app.name())
                        .isEqualTo("kiosk");
                assertThat(deployment.http().get("counter?fail=true").body())
                        .as(app.name())
                        .isEqualTo("IllegalStateException");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tickets", "tickets?n=x"})
    void jerseysValidationConfigStillWordsTheViolations(String request) {
        assumeTrue(Target.platform().isOneOf(Platform.JERSEY3, Platform.JERSEY4, Platform.PAYARA), "This is no Jersey");
        Http http = Target.shared(Webapp.of("interpolated", "scanned", "interpolated"))
                .http();

        assertThat(http.header("Accept-Language", "de").get(request).detailOf("id"))
                .isEqualTo("Name a ticket");
    }
}
