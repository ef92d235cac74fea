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
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** JSON bodies. The tables write JSON with single quotes. */
abstract class JsonSuite {

    private static final String ORDER =
            "{'day':'09.03.2024','lines':[{'item':'A-1','quantity':2}],'promised':{'B-2':'10.03.2024'}}";

    private static Webapp app(String name, String... more) {
        String[] packages = Stream.concat(Stream.of("scanned", "catalogue", "bodies"), Stream.of(more))
                .toArray(String[]::new);
        return Webapp.of(name, packages).with("typebridge.format.date", "dd.MM.yyyy");
    }

    private static Webapp enabled(String name, String... more) {
        return app(name, more).with("typebridge.json.enabled", "true");
    }

    private static String[] withJsonbOf(String resolver) {
        return Target.platform() == Platform.QUARKUS ? new String[] {resolver, "jsonbbean"} : new String[] {resolver};
    }

    private static Http standard() {
        return Target.shared(enabled("json")).http();
    }

    private static boolean hasJackson() {
        return !Target.platform().isOneOf(Platform.LIBERTY, Platform.TOMEE);
    }

    private static Http jackson() {
        assumeTrue(hasJackson(), "The runtime has no Jackson provider");
        return Target.shared(enabled("jackson", "jackson")).http();
    }

    private static Http with(Library library) {
        return library == Library.JSONB ? standard() : jackson();
    }

    enum Library {
        JSONB,
        JACKSON
    }

    private static String post(Http app, String path, String body) {
        Answer answer = app.json(path, body.replace('\'', '"'));
        assertThat(answer.body()).doesNotContain("secret");
        return answer.summary().replace('"', '\'');
    }

    @ParameterizedTest
    @EnumSource
    void aBodyIsSpelledAsAParameterIs(Library library) {
        Http app = with(library);
        assertThat(post(app, "bodies", ORDER)).isEqualTo(ORDER);
        assertThat(post(app, "shapes/items", "['A-1','B-2']")).isEqualTo("['A-1','B-2']");
        assertThat(post(app, "shapes/calendar", "{'2024-03-09':['A-1']}")).isEqualTo("{'09.03.2024':['A-1']}");
        String page = "{'entries':[{'day':'09.03.2024','item':'A-1'}]}";
        assertThat(post(app, "shapes/page", page)).isEqualTo(page);
        assertThat(post(app, "shapes/values", "{'real':-0.0,'count':1.0,'item':null}"))
                .isEqualTo("-0.0 1 null");
    }

    @Test
    void aClientSpellsItsBodiesAlike() throws IOException {
        assumeTrue(Target.platform() != Platform.JERSEY4, "The runtime has no MicroProfile Rest Client");
        // Twice, since TomEE hands a later application the listener class of the first. Only on Quarkus do the
        // two differ: its client has a JSON library of its own.
        for (String name : List.of("jacksonclient", "jsonbclient")) {
            Webapp app = Target.platform() == Platform.QUARKUS
                    ? enabled(name, "bodyclient", name)
                    : enabled(name, "bodyclient");
            try (Server.Deployment caller = Target.deploy(app)) {
                assertThat(caller.http().get("caller").summary()).isEqualTo("2024-03-09 item A1 09.03.2024 null");
                assertThat(caller.http().get("caller/own").summary()).isEqualTo("-7 2024-03-09");
            }
        }
    }

    @Test
    void theApplicationsMapperKeepsItsConfiguration() {
        assertThat(post(jackson(), "bodies/day", "{'first_day':'2024-03-09'}")).isEqualTo("{'first_day':'09.03.2024'}");
        assertThat(post(jackson(), "prices", "{'amount':1234.5,'since':'2024/03/09'}"))
                .isEqualTo("{'amount':'1.234,5','since':'2024/03/09'}");
    }

    @Table
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bodies          | {'day':'secret'}                    | 400 body:day/invalid
            bodies          | {'day':20240309}                    | 400 body:day/ambiguous
            bodies          | {'lines':[{},{'item':'secret'}]}    | 400 body:lines[1].item/invalid
            bodies          | {'lines':[{'quantity':'secret'}]}   | 400 body:lines[0].quantity/invalid
            bodies          | {'lines':[{'quantity':4294967297}]} | 400 body:lines[0].quantity/out-of-range
            bodies          | {'lines':[{'quantity':1.5}]}        | 400 body:lines[0].quantity/lossy
            bodies          | {'lines':[{'quantity':null}]}       | 400 body:lines[0].quantity/required
            bodies          | {'lines':'secret'}                  | 400 body:lines/invalid
            bodies          | {'promised':{'secret':null}}        | 400 body:promised/invalid
            bodies          | {'promised':{'A-1':'secret'}}       | 400 body:promised[A-1]/invalid
            bodies          | {'day':secret                       | 400 body:/invalid
            bodies          | {'day':null,'day':'09.03.2024'}     | 400 body:/ambiguous
            shapes/items    | ['A-1','secret']                    | 400 body:[1]/invalid
            shapes/calendar | {'2024-03-09':[],'09.03.2024':[]}   | 400 body:/ambiguous
            shapes/page     | {'entries':[{'item':'secret'}]}     | 400 body:entries[0].item/invalid
            shapes/values   | {'flag':'secret'}                   | 400 body:flag/invalid
            shapes/values   | {'colour':1}                        | 400 body:colour/invalid
            shapes/values   | {'colour':'secret'}                 | 400 body:colour/invalid
            shapes/made     | {'title':'','pieces':0}             | 400 body:title/Size, body:pieces/Min
            """)
    void aBadValueIsNamedByItsPath(String path, String body, String expected) {
        assertThat(post(standard(), path, body)).isEqualTo(expected);
        if (hasJackson()) {
            assertThat(post(jackson(), path, body)).isEqualTo(expected);
        }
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
    void mistakesBeyondTheLimitAreCounted() {
        Answer answer = standard()
                .json("shapes/moments", Collections.nCopies(150, "\"x\"").toString());

        assertThat(answer.errors()).hasSize(100);
        assertThat(answer.json().getInt("omitted")).isEqualTo(50);
    }

    @ParameterizedTest
    @EnumSource
    void oneAnswerListsAParameterAndTheBodyBehindIt(Library library) {
        assertThat(post(with(library), "bodies/numbered?n=x", "{'item':'x'}"))
                .isEqualTo("400 n/invalid, body:item/invalid");
    }

    @ParameterizedTest
    @EnumSource
    void aFailingFormatterIsTheServersFault(Library library) {
        assertThat(post(with(library), "bodies/line", "{'item':'down'}")).isEqualTo("500");
    }

    @Test
    void theApplicationsOwnJsonbKeepsItsConfiguration() throws IOException {
        try (Server.Deployment own = Target.deploy(enabled("ownjsonb", withJsonbOf("ownjsonb")))) {
            // Johnzon does not tell its configuration, so no instance with the formatters can be made from it.
            String day = Target.platform() == Platform.TOMEE ? "2024-03-09" : "09.03.2024";
            assertThat(post(own.http(), "bodies/day", "{'first_day':'2024-03-09'}"))
                    .isEqualTo("{'first_day':'" + day + "'}");
            assertThat(post(own.http(), "bodies/day", "{'first_day':'secret'}"))
                    .isEqualTo("400 body:first_day/invalid");
            assertThat(post(own.http(), "bodies/line", "{'quantity':1.5}")).isEqualTo("400 body:quantity/lossy");
        }
    }

    @Test
    void explicitRegistrationNeedsNoSetting() throws IOException {
        try (Server.Deployment own = Target.deploy(app("explicit", withJsonbOf("explicitjsonb")))) {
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
