package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects bound from url-encoded and multipart forms. */
abstract class FormsSuite {

    private static final String URL_ENCODED = "application/x-www-form-urlencoded";

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            order   | address.city=K%C3%B6ln&lines%5B0%5D.qty=2 | Address[city=Köln, street=null] [2] {}
            order   | address.street=x&lines[3].qty=x   | 400 form:lines[3].qty/invalid, form:address.city/NotBlank
            account | _news=on&name=Jo                  | <Jo> null false false
            account | _news=on&news=on                  | null null true false
            account | !name=Anonymous                   | <Anonymous> null true false
            page?limit=7 | offset=5                     | 5 7
            page?limit=7 | limit=8                      | 400 limit/ambiguous
            page    | ''                                | 0 10
            again   | offset=5                          | 5 10
            again   | offset=x&limit=101                | [<limit>, <offset>] <x>
            beside  | limit=5&note=hi&d=2024-03-09      | 5 <hi> 2024-03-09
            beside  | limit=x&d=x                       | 400 form:limit/invalid, form:d/invalid
            two     | from.city=Oslo&to[city]=Rome      | <Oslo> <Rome>
            """)
    void bindsAUrlEncodedForm(String path, String form, String answer) {
        assertThat(Apps.main().form("bind/" + path, form).summary()).isEqualTo(answer);
    }

    @Test
    void readsAFormInItsDeclaredCharset() {
        assertThat(Apps.main()
                        .post("bind/account", URL_ENCODED + "; charset=ISO-8859-1", "name=K%F6ln")
                        .summary())
                .startsWith("<Köln>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"account", "two", "beside", "later", "later-fields"})
    void refusesBadBytesAndBadEscapesAlikeEverywhere(String path) {
        for (String form : List.of("name=M%FCller", "M%FCller=1", "name=%C3")) {
            assertThat(Apps.main().form("bind/" + path, form).detailOf("")).contains("not valid UTF-8");
        }
        for (String form : List.of("name=50% off", "name=50%", "na%me=1&limit=2")) {
            assertThat(Apps.main().form("bind/" + path, form).detailOf("")).contains("%25");
        }
    }

    @Test
    void keepsAReplacementCharacterThatWasSent() {
        assertThat(Apps.main().form("bind/account", "name=%EF%BF%BD").summary()).startsWith("<\uFFFD>");
    }

    @Test
    void bindsMoreFieldsAndLongerOnesThanAServersOwnParserTakes() {
        String others = IntStream.range(0, 3_000).mapToObj(i -> "&k" + i + "=1").collect(Collectors.joining());

        assertThat(Apps.main()
                        .form("bind/account", "name=" + "x".repeat(100_000) + others)
                        .summary())
                .startsWith("<" + "x".repeat(100_000) + ">");
    }

    @Test
    void readsAnUploadThatIsKeptInAFile() {
        assumeEntityPart();
        String content =
                IntStream.range(0, 200_000).mapToObj(i -> "\r\n--B" + i).collect(Collectors.joining());

        Answer answer = multipart(
                "uploads", file("photos", "1.csv", content), field("title", "Köln"), file("photos", "2.csv", "two"));

        assertThat(answer.summary()).isEqualTo("<Köln> null null [<1.csv csv " + content + ">, <2.csv csv two>]");
    }

    @Test
    void refusesAnUnknownCharset() {
        assertThat(Apps.main()
                        .post("bind/account", URL_ENCODED + "; charset=none", "name=a")
                        .status())
                // CXF's transport fails on it before any provider has the request.
                .isEqualTo(Target.platform() == Platform.TOMEE ? 500 : 415);
    }

    @Test
    void refusesAFormBeyondTheLimit() {
        Answer answer = Apps.main().form("bind/account", "name=" + "x".repeat(2 << 20));

        assertThat(answer.summary()).isEqualTo("413 form:/limit");
        assertThat(answer.body()).contains("limits.form-bytes");
    }

    private static String field(String name, String value) {
        return "--B\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }

    private static String file(String name, String fileName, String content) {
        return "--B\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"" + fileName
                + "\"\r\nContent-Type: text/csv\r\n\r\n" + content + "\r\n";
    }

    private static void assumeEntityPart() {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Target.platform() != Platform.TOMEE, "Jakarta EE 9.1 has no EntityPart");
    }

    private static Answer multipart(String path, String... parts) {
        return Apps.main().post(path, "multipart/form-data; boundary=B", String.join("", parts) + "--B--\r\n");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            ; charset=ISO-8859-1 | ''                   | null null <Müller.pdf pdf x> []
            ''                   | ; charset=ISO-8859-1 | null null <Müller.pdf pdf x> []
            ''                   | ''                   | 400 form:/invalid
            """)
    void readsAFileNameInTheCharsetThatIsNamed(String ofForm, String ofPart, String answer) {
        assumeEntityPart();
        String body =
                "--B\r\nContent-Disposition: form-data; name=cover; filename=\"Müller.pdf\"\r\nContent-Type: application/pdf"
                        + ofPart + "\r\n\r\nx\r\n--B--\r\n";

        assertThat(Apps.main()
                        .header("Content-Type", "multipart/form-data; boundary=B" + ofForm)
                        .send("POST", "uploads", HttpRequest.BodyPublishers.ofString(body, StandardCharsets.ISO_8859_1))
                        .summary())
                .isEqualTo(answer);
    }

    @Test
    void takesAnEmptyTextForNoFile() {
        assumeEntityPart();
        assertThat(multipart("uploads", field("cover", ""), field("photos", "")).summary())
                .isEqualTo("null null null []");
    }

    @Test
    void bindsTheFieldsAndFilesOfAMultipartForm() {
        assumeEntityPart();
        Answer answer = multipart(
                "uploads",
                field("title", "Köln"),
                field("taken", "2024-03-09"),
                file("cover", "Übersicht.csv", "a\r\n--Boundary"),
                file("photos", "1.csv", "one"),
                file("photos", "2.csv", "two"));

        assertThat(answer.summary())
                .isEqualTo("<Köln> 2024-03-09 <Übersicht.csv csv a\r\n--Boundary> [<1.csv csv one>, <2.csv csv two>]");
    }

    @Test
    void takesAFileInputWithNoFileForAbsent() {
        assumeEntityPart();
        assertThat(multipart("uploads", file("cover", "", ""), file("photos", "", ""))
                        .summary())
                .isEqualTo("null null null []");
    }

    @Test
    void reportsTheMistakesInAMultipartForm() {
        assertThat(multipart("bind/page", file("offset", "a.csv", "x"), field("limit", "x"))
                        .summary())
                .isEqualTo("400 form:offset/invalid, form:limit/invalid");
    }

    @Test
    void bindsObjectsBesideEachOtherFromAMultipartForm() {
        assertThat(multipart("bind/two", field("from.city", "Köln"), field("to.city", "Rome"))
                        .summary())
                .isEqualTo("<Köln> <Rome>");
    }

    @Test
    void refusesAMultipartFormThatBreaksOff() {
        assertThat(Apps.main()
                        .post("bind/page", "multipart/form-data; boundary=B", field("title", "x"))
                        .summary())
                .isEqualTo("400 form:/invalid");
    }

    @Test
    void bindsAFormForAMethodThatMustNotBlock() {
        assertThat(Apps.main().form("bind/later?offset=2", "limit=5").summary()).isEqualTo("2 5");
        assertThat(Apps.main().form("bind/later", "limit=x").summary()).isEqualTo("400 form:limit/invalid");
        assertThat(Apps.main()
                        .form("bind/later-fields", "ids=1,2&ids=3&to.city=Rome")
                        .summary())
                .isEqualTo("[1, 2, 3] <Rome>");
    }
}
