package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Single values, lists, defaults and formats. */
abstract class ParametersSuite {

    private static void expect(String request, String answer) {
        assertThat(Apps.main().get("values/" + request).summary()).isEqualTo(Limitations.answerTo(request, answer));
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            three?d=2024-03-09&n=7&c=dark-blue   | 2024-03-09 7 DARK_BLUE
            three?d=2024-02-30&n=x&c=purple      | 400 d/invalid, n/invalid, c/invalid
            three?d=2024-03-09&n=1&n=2           | 2024-03-09 1 null
            three?d=01/02/2024&n=1.5             | 400 d/ambiguous, n/lossy
            max?d=no&n=11                        | 400 d/invalid, n/Max
            max?n=11                             | 400 n/Max
            max?d=2024-03-09&n=x                 | 400 n/invalid
            required?d=no                        | 400 d/invalid
            required?d=                          | 400 d/NotNull
            required                             | 400 d/NotNull
            time?t=2024-03-09T10:00:00+02:00     | 2024-03-09T10:00+02:00
            primitives?n=0x10&b=yes&x=.5&w=%2B7  | 16 true 0.5 7
            primitives?b=banana                  | 400 b/invalid
            size?size=l                          | LARGE
            size?size=LARGE                      | 400 size/invalid
            """)
    void convertsOrListsEveryMistake(String request, String answer) {
        expect(request, answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            blank?d=&q=                | null <>
            blank?d=%20&q=%20          | null < >
            blank                      | null null
            default                    | 10 2024-01-01 <all>
            default?n=%20&d=&q=        | 10 2024-01-01 <>
            default?n=0&d=2024-03-09   | 0 2024-03-09 <all>
            primitives                 | 0 false 0.0 null
            primitives?n=&b=&x=&w=     | 0 false 0.0 null
            size?size=                 | null
            """)
    void takesBlankForAbsentExceptInStrings(String request, String answer) {
        expect(request, answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            sku?s=A-1                          | Optional[A-1]
            sku                                | Optional.empty
            sku?s=                             | Optional.empty
            sku?s=bad                          | 400 s/invalid
            sku?s=A-999                        | 400 s/not-found
            optionals                          | OptionalInt.empty Optional[2024-01-01] Optional.empty
            optionals?n=&d=&ids=               | OptionalInt.empty Optional[2024-01-01] Optional.empty
            optionals?n=7&d=2024-03-09&ids=1,2&ids=3 | OptionalInt[7] Optional[2024-03-09] Optional[[1, 2, 3]]
            optionals?n=x&d=x&ids=1,x          | 400 n/invalid, d/invalid, ids[1]/invalid
            """)
    void fillsOptionals(String request, String answer) {
        expect(request, answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            ids?ids=1,2&ids=3                    | [1, 2, 3]
            ids                                  | []
            ids?ids=                             | []
            ids?ids=&ids=4                       | [4]
            ids?ids=1,x                          | 400 ids[1]/invalid
            ids?ids=x&ids=2,y                    | 400 ids[0]/invalid, ids[2]/invalid
            ids-default                          | [7, 8]
            ids-default?ids=                     | [7, 8]
            ids-default?ids=7,8&ids=9            | [7, 8, 9]
            containers                           | <[]> [] []
            containers?a=1,2&a=3&s=pink,red&k=A-1&k=B-2 | <[1, 2, 3]> [RED, PINK] [A-1, B-2]
            containers?k=A-1,B-2                 | 400 k[0]/invalid
            names?names=Doe,%20Jo                | [<Doe, Jo>]
            names?names=a&names=&names=%22b%22   | [<a>, <>, <"b">]
            names                                | []
            tags?tags=a%2Cb                      | [<a>, <b>]
            tags?tags=a,%22b,c%22                | [<a>, <b,c>]
            """)
    void fillsCollectionsFromRepeatedValuesAndCommas(String request, String answer) {
        expect(request, answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            set?v=3,1&v=3&v=2                                   | [3, 1, 2]
            set                                                 | []
            set?v=&v=3                                          | [3]
            set?v=1,x&n=x                                       | 400 v[1]/invalid, n/invalid
            set?v=1,2,3,4                                       | 400 v/Size
            set?v=1,2,3,4&n=x                                   | 400 v/Size, n/invalid
            texts?v=c&v=a&v=b                                   | [<c>, <a>, <b>]
            linked-set?v=3,1&v=2                                | [3, 1, 2]
            linked-set                                          | [9, 8]
            linked-set?v=&v=3                                   | [3]
            enum-set?v=pink,red                                 | [RED, PINK]
            enum-set                                            | []
            enum-set?v=purple                                   | 400 v[0]/invalid
            enum-set?v=&v=red,purple                            | 400 v[1]/invalid
            navigable?v=3,1&v=2                                 | [1, 2, 3]
            navigable?v=&v=2&v=2                                | [2]
            deque?v=3,1&v=3                                     | [3, 1, 3]
            deque                                               | []
            collection?v=3,1&v=3                                | [3, 1, 3]
            collection                                          | []
            iterable?v=3,1&v=3                                  | [3, 1, 3]
            stream?v=3,1&v=3                                    | [3, 1, 3]
            stream                                              | []
            addresses?v=http://localhost/&v=http://127.0.0.1/   | [http://localhost/, http://127.0.0.1/]
            arrays?v=red&v=&v=pink&n=&n=7,8                     | [RED, PINK] [7, 8]
            arrays?v=&n=                                        | [] []
            arrays?n=1&n=x                                      | 400 n[1]/invalid
            optional/red/7/3,1                                  | RED OptionalInt[7] [3, 1]
            optional/purple/x/3                                 | 400 path:color/invalid, path:n/invalid
            cookies                                             | 0 false [] []
            namesakes?v=3&v=1&v=2                               | [3, 1, 2] 3
            bean?v=3,1&v=2&n=7&s=pink,red                       | [3, 1, 2] OptionalInt[7] [RED, PINK]
            bean                                                | [] OptionalInt.empty []
            bean?v=1,2,3,4                                      | 400 v/Size
            bean?v=1,x&n=x&s=x                                  | 400 v[1]/invalid, n/invalid, s[0]/invalid
            optional-bean?t=abc&c=red&n=1                       | Optional[3] Optional[RED] Optional[2]
            optional-bean                                       | Optional.empty Optional.empty Optional[5]
            optional-bean?c=purple&n=x                          | 400 c/invalid, n/invalid
            located?v=3,1&v=2                                   | [3, 1, 2]
            """)
    void makesTheKindOfCollectionThatIsDeclared(String request, String answer) {
        assertThat(Apps.main().get("kinds/" + request).summary()).isEqualTo(Limitations.answerTo(request, answer));
    }

    @Test
    void makesItFromHeadersAndFormsToo() {
        assertThat(Apps.main()
                        .header("X-V", "3,1")
                        .form("kinds/sources", "v=3,1&v=2")
                        .summary())
                .isEqualTo("[3, 1] [3, 1, 2]");
        assertThat(Apps.main().form("kinds/sources", "other=x").summary()).isEqualTo("[] []");
        assertThat(Apps.main().form("kinds/form-bean", "v=3,1&v=2").summary()).isEqualTo("[3, 1, 2]");
        assertThat(Apps.main().form("kinds/form-bean", "v=3,x").summary()).isEqualTo("400 form:v[1]/invalid");
    }

    @Test
    void makesItFromCookiesAndFromAFormsTexts() {
        assertThat(Apps.main()
                        .header("Cookie", "n=7; b=yes; v=red; a=3")
                        .get("kinds/cookies")
                        .summary())
                .isEqualTo("7 true [RED] [3]");
        assertThat(Apps.main().header("Cookie", "n=x").get("kinds/cookies").summary())
                .isEqualTo("400 cookie:n/invalid");
        assertThat(Apps.main().form("kinds/form-texts", "v=b&v=a").summary()).isEqualTo("[<b>, <a>]");
    }

    @Test
    void makesItForAMemberAndASubResourceOrRefusesTheDeployment() throws IOException {
        if (Target.platform() == Platform.TOMEE) {
            try (Server.Deployment deployment =
                    Target.deploy(Webapp.of("kindmembers", "scanned", "domain", "kindmembers"))) {
                assertThat(deployment.log().get())
                        .containsPattern("Members.colors .*makes its own HashSet here. Declare a List")
                        .containsPattern("Located.queue.*makes its own ArrayList here. Declare a List");
            }
            return;
        }
        assertThat(Apps.main().get("kind-members?c=pink,red").summary()).isEqualTo("[RED, PINK]");
        assertThat(Apps.main().get("kind-members").summary()).isEqualTo("[]");
        assertThat(Apps.main().get("kind-members/located?v=&v=3,1").summary()).isEqualTo("[3, 1]");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            dotted?days=09.03.2024,10.03.2024       | [2024-03-09, 2024-03-10]
            month-first?days=09.03.2024             | [2024-09-03]
            dotted?days=2024-03-09                  | 400 days[0]/invalid
            encoded?q=a%20b&all=c%2Fd&all=e%26f     | <a%20b> [<c%2Fd>, <e%26f>]
            encoded-method?names=c%2Fd&names=e%26f  | [<c%2Fd>, <e%26f>]
            """)
    void seesTheAnnotationsThatARuntimeDoesNotPass(String request, String answer) {
        expect(request, answer);
    }

    @Test
    void readsOnlyFormattedNumbersInTheClientsLocale() {
        Http german = Apps.main().header("Accept-Language", "de");

        assertThat(german.get("values/prices?p=1.234,5&q=1000.5").summary()).isEqualTo("1234.5 1000.5");
        assertThat(Apps.main().get("values/prices?p=1,234.5").summary()).isEqualTo("1234.5 null");
    }

    @Test
    void readsADefaultInTheConfiguredLocaleAndTheSameTextFromAClientInTheClients() {
        Http german = Apps.main().header("Accept-Language", "de");

        assertThat(german.get("values/price-default").summary()).isEqualTo("1234");
        assertThat(german.get("values/price-default?p=1,234").summary()).isEqualTo("1.234");
    }

    @Test
    void convertsEachValueOnce() {
        int before = calls();

        assertThat(Apps.main().get("converting/counted?c=x").summary()).isEqualTo("x");
        assertThat(calls()).isEqualTo(before + 1);
    }

    @Test
    void convertsNothingForACallerWhoIsTurnedAway() {
        int before = calls();

        assertThat(Apps.main()
                        .header("X-Refuse", "yes")
                        .get("converting/counted?c=x")
                        .status())
                .isEqualTo(403);
        assertThat(calls()).isEqualTo(before);
    }

    private static int calls() {
        return Integer.parseInt(Apps.main().get("converting/calls").body());
    }

    @Test
    void asksARequestScopedConverterInEachRequestAlsoForTheDefault() {
        assertThat(Apps.main().get("converting/scoped").summary()).isEqualTo("<default> 1");
        assertThat(Apps.main().get("converting/scoped?s=x").summary()).isEqualTo("<x> 1");
    }

    @Test
    void followsTheRegistry() {
        Http http = Apps.main();
        assertThat(http.get("converting/year?y=MM").status()).isEqualTo(400);

        http.get("converting/register");
        assertThat(http.get("converting/year?y=MM").summary()).isEqualTo("2000");

        assertThat(http.get("converting/unregister").summary()).isEqualTo("true");
        assertThat(http.get("converting/year?y=MM").status()).isEqualTo(400);
    }

    @Test
    void findsAProducedConverterAndInjectsOthers() {
        assertThat(Apps.main().get("converting/produced?p=x").summary()).isEqualTo("x!");
        assertThat(Apps.main().get("converting/injected").summary()).isEqualTo("2024-03-09 A-1");
    }
}
