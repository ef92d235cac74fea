package dev.typebridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.net.URLEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Objects bound from the query, the path and the headers. */
abstract class ObjectsSuite {

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            page?offset=5                      | 5 10
            page                               | 0 10
            page?offset=x&limit=101            | 400 offset/invalid, limit/Max
            page?offset=1&offset=2             | 400 offset/ambiguous
            order?address.city=Oslo&lines[0].qty=2&lines[2].qty=3&notes[a.b]=x | Address[city=Oslo, street=null] [2, 3] {a.b=x}
            order?lines[0].qty=x&lines[2].qty=0 | 400 lines[0].qty/invalid, lines[2].qty/Min
            order?lines[5].qty=0               | 400 lines[5].qty/Min
            order?lines[0].qty=1               | null [1] {}
            order?lines[2000000000].qty=1      | null [1] {}
            order?lines[-1].qty=1              | 400 lines[-1].qty/invalid
            order?lines[x].qty=1               | 400 lines[x].qty/invalid
            order?lines[0.qty=1                | 400 lines[0.qty/invalid
            order?lines[0].qty=1&lines[0].sku=A-999 | 400 lines[0].sku/not-found
            search?filter.q=tea&filter.colors=pink,red | <tea> [RED, PINK] null null
            search?filter.placed.from=2024-03-09&filter.placed.to=2024-03-01 | 400 filter.placed/invalid
            search?n=11&filter.q=too-long&filter.placed.from=x | 400 n/Max, filter.placed.from/invalid, filter.q/Size
            search?n=x&filter.q=too-long       | 400 n/invalid, filter.q/Size
            strict?limit=5&sort=name           | 5 <name>
            strict?limt=5                      | 400 limt/unknown
            lines?lines[0].qty=2&lines[1].qty=3 | [2, 3]
            lines                              | []
            held?page.limit=5                  | 5
            held?page.limit=x                  | 400 page.limit/invalid
            city?from[city]=Oslo               | <Oslo>
            city?from=Rome                     | <Rome>
            maps?a=1&a=2&qty[red]=3            | {a=[1, 2], qty[red]=[3]} {RED=3}
            maps?qty[red]=x                    | 400 qty[red]/invalid
            storage?s.page.size=20             | Optional[20]
            injected                           | Line[qty=2, sku=A-1]
            """)
    void bindsOrListsEveryMistake(String request, String answer) {
        assertThat(Apps.main().get("bind/" + request).summary()).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            account?name=Jo&admin=true         | <Jo> null true false
            account?Admin=true                 | null null true false
            account?class.name=x               | null null true false
            only?name=Jo&host=example.org      | <Jo> null true false
            """)
    void writesOnlyWhatWasDeclared(String request, String answer) {
        assertThat(Apps.main().get("bind/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void suggestsTheMemberThatAnUnknownKeyMeant() {
        assertThat(Apps.main().get("bind/strict?limt=5").detailOf("limt")).contains("limit");
    }

    @Test
    void limitsTheDepth() {
        Answer tooDeep = Apps.main().get("bind/node?" + "next.".repeat(33) + "name=x");

        assertThat(tooDeep.summary()).startsWith("400 ").endsWith("/limit");
        assertThat(Apps.main().get("bind/node?next.next.name=x").summary()).isEqualTo("3");
    }

    @Test
    void bindsEachMemberFromItsOwnSourceAndLetsThePathWin() {
        Http http = Apps.main().header("x-color", "red").header("Cookie", "session=abc");

        assertThat(http.get("bind/shops/7;m=3?shop=8&per-page=20&session=no").summary())
                .isEqualTo("7 RED <abc> 3 20");
        assertThat(Apps.main()
                        .header("X-Color", "x")
                        .get("bind/shops/x?per-page=51")
                        .summary())
                .isEqualTo("400 path:shop/invalid, header:X-Color/invalid, per-page/Max");
    }

    @Test
    void bindsMembersWithSourcesOfTheirOwnUnderBindExceptOnQuarkus() throws IOException {
        if (Target.platform() == Platform.QUARKUS) {
            assertThat(DeploymentsSuite.failureOf(Webapp.of("members", "scanned", "beanmembers")))
                    .contains("BeanMembers.search()", "@HeaderParam(ArgumentResolver.SLOT) @Bind Search");
            assertThat(Apps.refusalOf("bounddefaults")).contains("are not allowed for records");
            assertThat(Apps.refusalOf("boundform")).contains("that contains a body parameter");
            return;
        }
        Http http = Apps.main().header("X-Color", "red").header("X-Tenant", "t");

        assertThat(http.get("members/7?shop=8&per-page=20").summary()).isEqualTo("7 RED null null 20");
        assertThat(http.get("windows?offset=5").summary()).isEqualTo("Window[offset=5, limit=10]");
        assertThat(http.form("bookings", "adults=5&d=2024-03-09").summary()).isEqualTo("5 2024-03-09");
        assertThat(http.get("bean-members?text=tea").summary()).isEqualTo("tea t");
    }

    @Test
    void bindsSeveralObjectsBesideABody() {
        String note = "{\"text\": \"fragile\"}";

        assertThat(Apps.main()
                        .json("bind/route?from[city]=Oslo&to.city=Rome", note)
                        .summary())
                .isEqualTo("<Oslo> <Rome> <fragile>");
        assertThat(Apps.main().json("bind/route?to.city=Rome", note).summary()).isEqualTo("null <Rome> <fragile>");
        assertThat(Apps.main().json("bind/route?from.street=x", note).summary())
                .isEqualTo("400 from.city/NotBlank, to/NotNull");
        assertThat(Apps.main().json("bind/route", note).summary()).isEqualTo("400 to/NotNull");
    }

    @Test
    void bindsBesideABodyThroughTheMarker() {
        String note = "{\"text\": \"fragile\"}";

        assertThat(Apps.main().json("bind/window?offset=5", note).summary())
                .isEqualTo("Window[offset=5, limit=10] <fragile>");
        assertThat(Apps.main().json("bind/window?offset=x&limit=101", note).summary())
                .isEqualTo("400 offset/invalid, limit/Max");
    }

    @Test
    void bindsAllHeaders() {
        assertThat(Apps.main().header("X-One", "1").get("bind/headers").summary())
                .isEqualTo("[<1>]");
    }

    @Test
    void readsFormatsInTheClientsLocale() {
        assertThat(Apps.main()
                        .header("Accept-Language", "de")
                        .get("bind/search?filter.price=1.234,5")
                        .summary())
                .isEqualTo("null [] null 1234.5");
    }

    @Test
    void bindsAGetThatClaimsAJsonBodyAndHasNone() {
        assertThat(Apps.main()
                        .header("Content-Type", "application/json")
                        .get("bind/page?offset=5")
                        .summary())
                .isEqualTo("5 10");
    }

    @Test
    void refusesABodyThatItWouldHaveToIgnore() {
        assertThat(Apps.main().json("bind/page", "{\"limit\": 5}").summary()).isEqualTo("415 body:/invalid");
    }

    @Test
    void keepsAKeyThatItReportsText() {
        String key = "\"<script>${1+1}{0}\n";
        Answer answer = Apps.main().get("bind/strict?" + URLEncoder.encode(key, UTF_8) + "=x");

        assertThat(answer.body()).doesNotContain("<", "\n");
        assertThat(answer.errors().get(0).getString("name")).isEqualTo(key);
    }
}
