package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** The server stubs that OpenAPI Generator writes for each of OpenAPI's parameter styles. */
abstract class StubsSuite {

    private static String get(String request) {
        return Apps.withLibraries().get("styles/" + request).summary();
    }

    @Table
    @CsvSource(delimiterString = " | ", textBlock = """
            form?ids=1&ids=2&tags=a&tags=b,c&sizes=small&sizes=2xl | [1, 2] [<a>, <b,c>] [small, 2xl]
            form?ids[]=1&ids[]=2&tags[]=a&sizes[]=2xl              | [1, 2] [<a>] [2xl]
            form                                                   | [] [] []
            unexploded?ids=1,2&sizes=small,2xl                     | [1, 2] [] [small, 2xl]
            unexploded?ids=1,x&sizes=small,3xl                     | 400 ids[1]/invalid, sizes[1]/invalid
            deep?box[w]=1&box[max_load]=2.5&box[fit]=2xl&stock[a]=3 | Box(1 2.5 2xl []) {a=3}
            deep?box[labels][]=a&box[labels][]=b                   | Box(null null null [a, b]) null
            deep                                                   | null null
            deep?box[max_load]=x&stock[a]=x                        | 400 box[max_load]/invalid, stock[a]/invalid
            content?box={"w":1,"max_load":2.5,"fit":"2xl","labels":["a"]} | Box(1 2.5 2xl [a])
            content?box={"w":"x"}                                  | 400 box.w/invalid
            content?box={"w":                                      | 400 box/invalid
            values?day=2024-03-09&size=2xl&at=2024-03-08T23:00:00.000Z | 2024-03-09 2xl 2024-03-08T23:00Z 20
            values?day=2024-02-30&size=3xl&page_size=101           | 400 day/invalid, size/invalid, page_size/Max
            """)
    void readsTheQuery(String request, String answer) {
        assertThat(get(request)).isEqualTo(answer);
    }

    /** The blank is a null item where it is one without the jar. */
    @Test
    void aBlankValueDoesNotTakeAListOfConstantsWithIt() {
        assertThat(get("unexploded?sizes=small,2xl&sizes="))
                .isEqualTo(
                        Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS)
                                ? "[] [] [small, 2xl]"
                                : "[] [] [small, 2xl, null]");
    }

    @Test
    void listsTheWireNamesOfAGeneratedEnum() {
        assertThat(Apps.withLibraries()
                        .get("styles/values?day=2024-03-09&size=3xl")
                        .detailOf("size"))
                .isEqualTo("must be one of small, 2xl");
    }

    @Test
    void readsAPathAHeaderAndACookie() {
        Http http = Apps.withLibraries().header("X-Ids", "3,4").header("Cookie", "since=2024-03-09");

        assertThat(http.get("styles/simple/1,2").summary()).isEqualTo("[1, 2] [3, 4] 2024-03-09");
    }

    @Test
    void readsAForm() {
        assertThat(Apps.withLibraries()
                        .form("styles/body", "ids=1&ids=2&day=2024-03-09&box%5Bmax_load%5D=2.5")
                        .summary())
                .isEqualTo("[1, 2] 2024-03-09 Box(null 2.5 null [])");
    }

    /** The generator writes no style into the stub, so these are read as the default style. */
    @Table
    @CsvSource(delimiterString = " | ", textBlock = """
            unexploded?tags=a,b  | [] [<a,b>] []
            delimited?tags=a%20b | [] [<a b>]
            delimited?ids=1%7C2  | 400 ids[0]/invalid
            exploded?w=1         | null
            label/.1,2           | 400 path:ids[0]/lossy
            """)
    void cannotKnowAStyleThatTheStubDoesNotTell(String request, String answer) {
        assertThat(get(request)).isEqualTo(answer);
    }

    @Test
    void theRuntimeTakesTheMatrixStyleForAnEmptySegment() {
        assertThat(get("matrix/;ids=1,2")).isEqualTo(Target.platform() == Platform.TOMEE ? "[]" : "404");
    }
}
