package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON bodies. The tables write JSON with single quotes. */
abstract class JsonSuite {

    private static final String ORDER =
            "{'day':'09.03.2024','lines':[{'item':'A-1','quantity':2}],'promised':{'B-2':'10.03.2024'}}";

    @BeforeEach
    void needsASupportedRuntime() {
        Supported.on(Platform.JERSEY3, Platform.WILDFLY, Platform.LIBERTY);
    }

    private static Webapp app(String name, String... more) {
        String[] packages = Stream.concat(Stream.of("scanned", "catalogue", "bodies"), Stream.of(more))
                .toArray(String[]::new);
        return Webapp.of(name, packages).with("typebridge.format.date", "dd.MM.yyyy");
    }

    private static Webapp enabled(String name, String... more) {
        return app(name, more).with("typebridge.json.enabled", "true");
    }

    private static Http standard() {
        return Target.shared(enabled("json")).http();
    }

    private static Http jackson() {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Target.platform().isOneOf(Platform.JERSEY3, Platform.WILDFLY), "Has Jackson");
        return Target.shared(enabled("jackson", "jackson")).http();
    }

    private static String post(Http app, String path, String body) {
        Answer answer = app.json(path, body.replace('\'', '"'));
        assertThat(answer.body()).doesNotContain("secret");
        return answer.summary().replace('"', '\'');
    }

    @Test
    void aBodyIsSpelledAsAParameterIs() {
        assertThat(post(standard(), "bodies", ORDER)).isEqualTo(ORDER);
        assertThat(standard().get("bodies/client").summary()).isEqualTo("2024-03-09 item A1 09.03.2024");
    }

    @Test
    void soItIsUnderJacksonWhoseMapperKeepsItsConfiguration() {
        assertThat(post(jackson(), "bodies", ORDER)).isEqualTo(ORDER);
        assertThat(post(jackson(), "bodies/day", "{'first_day':'2024-03-09'}")).isEqualTo("{'first_day':'09.03.2024'}");
        assertThat(post(jackson(), "prices", "{'amount':1234.5,'since':'2024/03/09'}"))
                .isEqualTo("{'amount':'1.234,5','since':'2024/03/09'}");
    }

    @Table
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'day':'secret'}                  | 400 body:day/invalid
            {'lines':[{},{'item':'secret'}]}  | 400 body:lines[1].item/invalid
            {'lines':[{'quantity':'secret'}]} | 400 body:lines[0].quantity/invalid
            {'lines':'secret'}                | 400 body:lines/invalid
            {'promised':{'secret':null}}      | 400 body:promised/invalid
            {'promised':{'A-1':'secret'}}     | 400 body:promised[A-1]/invalid
            {'day':secret                     | 400 body:/invalid
            """)
    void aBadValueIsNamedByItsPath(String body, String expected) {
        assertThat(post(standard(), "bodies", body)).isEqualTo(expected);
        assertThat(post(jackson(), "bodies", body)).isEqualTo(expected);
    }

    @Test
    void oneAnswerListsEveryMistakeOfABodyInTheClientsLanguage() {
        assertThat(post(standard(), "bodies", "{'day':'x','lines':[{'item':'x'}]}"))
                .isEqualTo("400 body:day/invalid, body:lines[0].item/invalid");
        assertThat(standard()
                        .header("Accept-Language", "de")
                        .json("bodies", "{\"lines\":1}")
                        .detailOf("lines"))
                .isEqualTo("muss eine Liste sein");
    }

    @Test
    void oneAnswerListsAParameterAndTheBodyBehindIt() {
        assertThat(post(standard(), "bodies/numbered?n=x", "{'item':'x'}"))
                .isEqualTo("400 n/invalid, body:item/invalid");
    }

    @Test
    void aFailingFormatterIsTheServersFault() {
        assertThat(post(standard(), "bodies/line", "{'item':'down'}")).isEqualTo("500");
        assertThat(post(jackson(), "bodies/line", "{'item':'down'}")).isEqualTo("500");
    }

    @Test
    void theApplicationsOwnJsonbIsKept() throws IOException {
        try (Server.Deployment own = Target.deploy(enabled("ownjsonb", "ownjsonb"))) {
            assertThat(post(own.http(), "bodies/day", "{'first_day':'2024-03-09'}"))
                    .isEqualTo("{'first_day':'2024-03-09'}");
            assertThat(post(own.http(), "bodies/day", "{'first_day':'secret'}")).startsWith("400 body:");
        }
    }

    @Test
    void explicitRegistrationNeedsNoSetting() throws IOException {
        try (Server.Deployment own = Target.deploy(app("explicit", "ownjsonb"))) {
            assertThat(post(own.http(), "bodies", "{'day':'09.03.2024'}"))
                    .isEqualTo("{'day':'09.03.2024','lines':null,'promised':null}");
            assertThat(post(own.http(), "bodies", "{'day':'secret'}")).isEqualTo("400 body:day/invalid");
        }
    }

    @Test
    void withoutTheSettingOnlyParametersFollowTheAnnotationsOfJsonb() throws IOException {
        try (Server.Deployment off = Target.deploy(app("jsonoff"))) {
            Http app = off.http();
            assertThat(post(app, "bodies/day", "{'firstDay':'2024-03-09'}")).isEqualTo("{'firstDay':'2024-03-09'}");
            assertThat(app.json("bodies/day", "{\"firstDay\":\"09.03.2024\"}").isProblem())
                    .isFalse();
            assertThat(app.get("bodies/formats?day=2024/03/09&price=1.234,5").summary())
                    .isEqualTo("2024-03-09 1234.5");
        }
    }
}
