package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Every source of a parameter, and every place where one can be declared. */
abstract class PlacementsSuite {

    private static Http withDays(String day) {
        return Apps.main().header("X-Day", day).header("Cookie", "c=" + day);
    }

    @Test
    void readsAllSixSources() {
        Answer answer = withDays("2024-01-04").form("sources/2024-01-01;m=2024-01-02?q=2024-01-03", "f=2024-01-05");

        assertThat(answer.summary()).isEqualTo("2024-01-01 2024-01-02 2024-01-03 2024-01-04 2024-01-04 2024-01-05");
    }

    @Test
    void reportsAllSixSourcesAtOnce() {
        assertThat(withDays("x").form("sources/x;m=x?q=x", "f=x").summary())
                .isEqualTo("400 path:p/invalid, matrix:m/invalid, q/invalid, header:X-Day/invalid, cookie:c/invalid,"
                        + " form:f/invalid");
    }

    @Test
    void fillsListsFromEverySource() {
        Answer answer = Apps.main()
                .header("X-Ids", "5,6")
                .header("X-Ids", "7")
                .form("sources/lists/1,2;m=3;m=4?f=99", "f=8,9&f=10&s=%C3%A4,b&s=c");

        assertThat(answer.summary()).isEqualTo("[1, 2] [3, 4] [5, 6, 7] [8, 9, 10] [<ä,b>, <c>]");
        assertThat(Apps.main().form("sources/lists/1", "other=x").summary()).isEqualTo("[1] [] [] [] []");
    }

    @Test
    void readsTheFormOfAPut() {
        Http http = Apps.main().header("Content-Type", "application/x-www-form-urlencoded");

        assertThat(http.send("PUT", "sources/put", HttpRequest.BodyPublishers.ofString("f=1,2&f=3&s=x"))
                        .summary())
                .isEqualTo("[1, 2, 3] <x>");
        assertThat(http.send("PUT", "sources/put", HttpRequest.BodyPublishers.ofString("f=x&s="))
                        .summary())
                .isEqualTo("400 form:f[0]/invalid, form:s/NotBlank");
    }

    @Test
    void takesABlankHeaderForAMissingOne() {
        assertThat(Apps.main().header("X-Request-Id", "").get("sources/header").summary())
                .isEqualTo("400 header:X-Request-Id/NotNull");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            beans?from=09.03.2024&min=2&ids=1&ids=2     | 2024-03-09 2 [1, 2] null 0
            beans                                       | null 1 [] null 0
            beans?from=2024-03-09&min=0&n=x             | 400 from/invalid, min/Min, n/invalid
            beans?ids=1,2                               | null 1 [1, 2] null 0
            unscoped?ids=1,2                            | null [1, 2] 0
            beans?min=0                                 | 400 min/Min
            beans/days/2024-03-09?shifts=1,2            | 2024-03-09 [1, 2] null []
            beans/days/2024-03-09?at=3:30 PM&ids=1,2    | 2024-03-09 [] 15:30 [1, 2]
            beans/days/2024-03-09?at=x&ids=y            | 400 at/invalid, ids[0]/invalid
            beans/days/x                                | 400 path:day/invalid
            beans/unknown?on=09.03.2024&on=10.03.2024   | [2024-03-09, 2024-03-10] 0
            beans/unknown?on=x&n=x                      | 400 on[0]/invalid, n/invalid
            unscoped?d=2024-03-09&ids=1&ids=2&n=3       | 2024-03-09 [1, 2] 3
            unscoped                                    | null [] 0
            unscoped?d=x&ids=x&n=x                      | 400 d/invalid, ids[0]/invalid, n/invalid
            unscoped?d=x                                | 400 d/invalid
            unscoped?ids=1&ids=x                        | 400 ids[1]/invalid
            beans/days/2024-03-09?shifts=1&shifts=x     | 400 shifts[1]/invalid
            beans/turns?v=1&v=2                         | [1, 2] null []
            kind-fields?v=3&v=1                         | [3, 1] [3, 1] OptionalInt.empty
            scoped?d=2024-03-09&ids=1&ids=2&n=3         | 2024-03-09 [1, 2] 3
            scoped                                      | null [] 0
            scoped?d=x&ids=x&n=x                        | 400 d/invalid, ids[0]/invalid, n/invalid
            scoped?d=x                                  | 400 d/invalid
            reports?d=09.03.2024&ids=1,2                | 2024-03-09 [1, 2] 0
            reports?d=x&n=11                            | 400 d/invalid, n/Max
            reports?n=11                                | 400 n/Max
            by-day?key=2024-03-09                       | 2024-03-09
            by-color?key=red                            | RED
            by-color?key=2024-03-09                     | 400 key/invalid
            async/suspended?d=2024-03-09&ids=1,2        | 2024-03-09 [1, 2]
            async/suspended?d=x&ids=x                   | 400 d/invalid, ids[0]/invalid
            async/stage?d=2024-03-09&ids=1,2            | 2024-03-09 [1, 2]
            async/stage?d=x&ids=x                       | 400 d/invalid, ids[0]/invalid
            async/managed?d=2024-03-09&ids=1,2          | 2024-03-09 [1, 2]
            async/managed?d=x&ids=x                     | 400 d/invalid, ids[0]/invalid
            sources/products/A-1                        | A-1
            sources/products/A-999                      | 404 path:sku/not-found
            """)
    void worksWhereverAParameterIsDeclared(String request, String answer) {
        assertThat(Apps.main().get(request).summary()).isEqualTo(Limitations.answerTo(request, answer));
    }

    @Test
    void givesBeanParamFieldsTheErrorsOfDirectParameters() {
        String query = "?from=31.02.2024&min=0";

        assertThat(Apps.main().get("beans" + query).errors())
                .hasSize(2)
                .isEqualTo(Apps.main().get("beans/direct" + query).errors());
    }

    @Test
    void reportsABeanParamFieldUnderItsHeader() {
        assertThat(Apps.main().header("X-Color", "purple").get("beans?from=x").summary())
                .isEqualTo("400 from/invalid, header:X-Color/invalid");
    }

    @Test
    void turnsACallerAwayBeforeTellingWhatIsWrongWithAField() {
        assertThat(Apps.main().header("X-Refuse", "yes").get("unscoped?d=x").status())
                .isEqualTo(403);
    }

    @Test
    void convertsForASetterWhereTheRuntimeShowsItsAnnotations() throws IOException {
        if (Target.platform() == Platform.QUARKUS) {
            assertThat(Apps.refusalOf("setters")).contains("annotation on fields only");
            return;
        }
        assertThat(Apps.main().get("setters?wanted=true").summary()).isEqualTo("true");
        assertThat(Apps.main().get("setters?wanted=yes").summary())
                .isEqualTo(Target.platform() == Platform.TOMEE ? "false" : "true");
    }

    @Test
    void fillsAnOptionalListInABeanParamExceptOnQuarkus() throws IOException {
        if (Target.platform() == Platform.QUARKUS) {
            assertThat(Apps.refusalOf("optionalmember")).contains("findInterfaceParameterizedTypes");
        } else {
            assertThat(Apps.main().get("optional-member?a=5,4&a=3").summary()).isEqualTo("Optional[[5, 4, 3]]");
        }
    }

    @Test
    void fillsAnArrayInABeanParamExceptOnQuarkus() throws IOException {
        if (Target.platform() == Platform.QUARKUS) {
            assertThat(Apps.refusalOf("arraymember")).contains("Failed to find Collection supertype of int[]");
        } else {
            assertThat(Apps.main().get("array-member?a=5,4&a=3").summary()).isEqualTo("[5, 4, 3]");
        }
    }

    @Test
    void fillsAListOfATypeVariableExceptOnQuarkus() throws IOException {
        try (Server.Deployment deployment = Target.deploy(Webapp.of("generic", "scanned", "generic"))) {
            if (Target.platform() == Platform.QUARKUS) {
                assertThat(deployment.log().get()).contains("Unable to support parameter converter with type: 'K'");
            } else {
                assertThat(deployment
                                .http()
                                .get("days?keys=2024-03-09,2024-03-10")
                                .summary())
                        .isEqualTo("[2024-03-09, 2024-03-10]");
            }
        }
    }

    @Test
    void readsABrowsersListOfLanguagesAsItsFavourite() {
        assertThat(Apps.main()
                        .header("Accept-Language", "de-DE,de;q=0.9")
                        .get("sources/language")
                        .summary())
                .isEqualTo("de_DE");
        assertThat(Apps.main().get("sources/language").summary()).isEqualTo("fr");
    }
}
