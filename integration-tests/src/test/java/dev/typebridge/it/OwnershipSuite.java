package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a resolver owns, no client supplies. */
abstract class OwnershipSuite {

    private static final String ROOT = "{\"name\": \"root\", \"admin\": true, \"id\": \"other\"}";

    private static final Webapp OWNED = Webapp.of("owned", "scanned", "domain", "owned", "ownedmembers");

    private static Http as(String user) {
        return Target.shared(OWNED).http().header("X-User", user);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
        one?sku=a                                             | a:ada
        one?sku=a&user.admin=true&user[name]=root             | a:ada
        one?sku=a&user=root                                   | a:ada
        one?sku=a&_user=on&!user=root                         | a:ada
        only?sku=a&user.admin=true                            | a:ada
        strict?sku=a                                          | a:ada
        strict?sku=a&user.admin=true                          | 400 user.admin/unknown
        named?p.sku=a&p.user.admin=true&a.by=root             | a:ada ada
        named?a=root                                          | 400 a/invalid
        named                                                 | none null
        deep                                                  | none [] [] ada
        deep?first.sku=a&first.user.admin=true&audit.by=root  | a:ada [] [] ada
        deep?first.user.admin=true                            | null:ada [] [] ada
        deep?more[0].sku=b&more[1].user=root&named[k].sku=c   | none [b:ada, null:ada] [c:ada] ada
        deep?audit=root                                       | 400 audit/invalid
        bean?user=root&user.admin=true&approver.admin=true    | Optional[ada] ada
        by-type?locale=fr&tenant.id=own                       | fr <own>
        binder?sku=a&user.admin=true                          | a:null
        """)
    void aMemberGetsTheResolversValue(String request, String answer) {
        assertThat(as("ada").get("purchases/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void aFormCannotFillItEither() {
        assertThat(as("ada").form("purchases/one", "sku=a&user.admin=true").summary())
                .isEqualTo("a:ada");
    }

    @Test
    void theMarkerGivesAMemberToAResolverAndItsHeaderIsNeverRead() {
        Http http = as("ada")
                .header("Accept-Language", "de")
                .header(ArgumentResolver.SLOT, "fr")
                .header(ArgumentResolver.SLOT + ".admin", "true");

        assertThat(http.get("purchases/marked?user.admin=true&locale=fr").summary())
                .isEqualTo("ada de");
    }

    @Test
    void aResolverMayBuildACollection() {
        assertThat(as("ada")
                        .header(ArgumentResolver.SLOT, "admin")
                        .get("purchases/roles")
                        .summary())
                .isEqualTo("[reader, writer] [reader] ada");
    }

    @Test
    void aMembersResolverMayRefuseOrHaveNoValue() {
        assertThat(as("locked").get("purchases/one?qty=x").summary()).isEqualTo("401");
        assertThat(as("odd").get("purchases/one?qty=x").summary()).isEqualTo("400 qty/invalid, header:X-User/odd");
        assertThat(as("odd").get("purchases/deep?more[0].sku=a").summary()).isEqualTo("400 header:X-User/odd");
        assertThat(as("nobody").get("purchases/bean?user=root&approver=root").summary())
                .isEqualTo("Optional.empty null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optional", "optional-inside", "optional-marked"})
    void anOptionalHoldsTheResolversValue(String path) {
        assertThat(as("ada").json("purchases/" + path, ROOT).summary()).isEqualTo("Optional[ada]");
        assertThat(as("nobody").json("purchases/" + path, ROOT).summary()).isEqualTo("Optional.empty");
    }

    @Test
    void aParameterIsResolvedByItsTypeInsideAnOptionalAndBehindATypeVariable() {
        assertThat(as("ada").json("purchases/optional-by-type", ROOT).summary()).isEqualTo("resolved");
        assertThat(as("ada").json("inherited-user", ROOT).summary()).isEqualTo("ada");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
        basket    | q first.qty=1&first.sku=a&more[0].qty=1&more[0].sku=a
        marked    | q sku=a
        parameter | sent root: false
        optional  | sent root: false
        entity    | sent root: true
        """)
    void aClientDoesNotSendIt(String call, String sent) {
        assumeFalse(Target.platform() == Platform.JERSEY4, "No MicroProfile Rest Client resolves for Jersey 4.0.2");
        Webapp app = Webapp.of("ownedclient", "scanned", "owned", "ownedmembers", "echo", "ownedclient");

        assertThat(Target.shared(app).http().get("shopper/" + call).summary()).isEqualTo(sent);
    }

    @Test
    void openApiDoesNotOfferIt() {
        // Payara's scanner fails on annotated components of records, with or without the jar.
        JsonObject document = Documents.of(
                Target.platform() == Platform.PAYARA
                        ? OWNED.with("mp.openapi.scan.beanvalidation", "false")
                                .with(
                                        "mp.openapi.scan.exclude.classes",
                                        "dev.typebridge.it.apps.ownedmembers.Purchases$Marked")
                        : OWNED);

        assertThat(namesIn(document, "deep"))
                .containsExactlyInAnyOrder("first.sku", "first.qty", "more[0].sku", "more[0].qty", "named");
        assertThat(namesIn(document, "named")).containsExactlyInAnyOrder("p.sku", "p.qty");
        assertThat(namesIn(document, "marked")).containsExactly("sku");
        assertThat(namesIn(document, "bean")).containsExactly("sku");
        for (String path : List.of("optional", "optional-inside", "optional-marked", "optional-by-type")) {
            assertThat(Documents.operation(document, "post", "purchases/" + path))
                    .as(path)
                    .doesNotContainKey("requestBody");
        }
        assertThat(document.toString()).doesNotContain("admin", ArgumentResolver.SLOT);
    }

    private static List<String> namesIn(JsonObject document, String path) {
        return Documents.parametersOf(document, Documents.operation(document, "get", "purchases/" + path)).stream()
                .map(parameter -> parameter.split("[ !]", -1)[1])
                .toList();
    }

    @Test
    void aDeclarationThatWouldLeaveItToTheClientFailsTheDeployment() throws IOException {
        assertThat(DeploymentsSuite.failureOf(Webapp.of("misowned", "scanned", "owned", "misowned")))
                .contains("7 problems", "inList()", "ofSubtype()", "fromQuery()", "bound()", "beforeFilters()")
                .contains("Team.members", "Unresolvable.task");
    }

    @Test
    void neitherATextConstructorNorAContainerOfAResolversTypeLeavesItToTheClient() throws IOException {
        assertThat(DeploymentsSuite.failureOf(Webapp.of("misownedtext", "scanned", "owned", "misownedtext")))
                .contains("2 problems", "fromOneText()", "Group.tenants");
    }

    private static Webapp switchedOff(String resources) {
        return Webapp.of(resources, "scanned", "domain", "owned", resources).with("typebridge.rest.enabled", "false");
    }

    @Test
    void switchingTheBridgeOffFailsTheDeploymentOfWhatItGuards() throws IOException {
        assertThat(DeploymentsSuite.failureOf(switchedOff("unbridged")))
                .contains("5 problems", "marker()", "resolved()", "optional()", "bound()", "found()", "rest.enabled");
        assertThat(DeploymentsSuite.failureOf(switchedOff("unbridgedplain"))).contains("Unscoped.bound()");
    }

    @Test
    void aSubResourceThatIsKnownOnlyLaterIsNeverCalledWithTheBridgeOff() throws IOException {
        try (Server.Deployment deployment = Target.deploy(switchedOff("unbridgedlate"))) {
            if (deployment.base().isPresent()) {
                assertThat(deployment.http().json("late/sub", ROOT).status()).isEqualTo(500);
            } else {
                assertThat(deployment.log().get()).contains("Late.resolved()");
            }
        }
    }
}
