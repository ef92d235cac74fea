package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Settings, and deployments that must fail. */
abstract class DeploymentsSuite {

    /** Gives the one report that a failed deployment leaves in the log, which a server may print several times. */
    static String failureOf(Webapp app) throws IOException {
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.base()).isEmpty();
            String log = deployment.log().get();
            Matcher report = Pattern.compile("Typebridge found \\d+ problems?:(\\R(\\[ERROR])?(\\s+\\d+\\. | {5}).*)+")
                    .matcher(log);
            assertThat(report.find()).as(log).isTrue();
            return report.group();
        }
    }

    @Test
    void failsOnceNamingEveryMemberAndItsRemedy() throws IOException {
        assertThat(failureOf(Webapp.of("broken", "scanned", "broken")))
                .contains("3 problems")
                .containsPattern("Mistakes.noConverter\\(\\), parameter task.*@Converts Runnable")
                .containsPattern("Mistakes.badDefault\\(\\), parameter count.*ten")
                .containsPattern("Mistakes.badPattern\\(\\), parameter day.*yyyy-MM-dd");
    }

    @Test
    void failsOnceForWhatOnlyTheRestRuntimeCanJudge() throws IOException {
        assertThat(failureOf(Webapp.of("unconvertible", "scanned", "unconvertible")))
                .contains("8 problems", "Suspects.noConverter()", "Sub.inSubResource()", "Others.task")
                .contains(
                        "@HeaderParam(\"a\") @DefaultValue(\"\") Address",
                        "@QueryParam(\"b\") @DefaultValue(\"\") Address")
                .contains("that @Required demands", "remove @BindName", "after the sub-resource locator");
    }

    @Test
    void tellsTheLineToWriteForArgumentsThatCannotBeFilled() throws IOException {
        if (Target.platform() == Platform.QUARKUS) {
            try (Server.Deployment deployment = Target.deploy(Webapp.of("unbindable", "scanned", "unbindable"))) {
                assertThat(deployment.base()).isEmpty();
                assertThat(deployment.log().get()).contains("single body parameter");
            }
            return;
        }
        assertThat(failureOf(Webapp.of("unbindable", "scanned", "unbindable")))
                .contains("7 problems", "prefixIsNoPath()", "noSourceForTheId()", "notBindable()", "noResolver()")
                .contains("SLOT) @Bind(strict = true, only = {\"limit\"}) Page page")
                .doesNotContain("found 1 problem")
                .contains("SLOT) @Bind(value = \"page\") Page page")
                .contains("@QueryParam(\"page\") @DefaultValue(\"\") Page page")
                .contains("@HeaderParam(ArgumentResolver.SLOT) Principal caller");
    }

    private static Webapp configured(String name) {
        return Webapp.of(name, "scanned", "domain", "settings");
    }

    @Test
    void failsForAMisspeltSetting() throws IOException {
        assertThat(failureOf(configured("misspelt").with("typebridge.rest.enabeld", "false")))
                .contains("Did you mean typebridge.rest.enabled?");
    }

    @Test
    void followsTheSettings() throws IOException {
        Webapp app = configured("settings")
                .with("typebridge.rest.spec-status", "true")
                .with("typebridge.locale", "de")
                .with("typebridge.format.date", "dd.MM.yyyy")
                .with("typebridge.limits.items", "2");
        try (Server.Deployment deployment = Target.deploy(app)) {
            Http http = deployment.http();

            assertThat(http.get("configured/1?day=09.03.2024").summary()).isEqualTo("1 false 0 2024-03-09");
            assertThat(http.get("configured/x").summary()).isEqualTo("404 path:n/invalid");
            assertThat(http.get("configured/1?ids=1,2,3").summary()).isEqualTo("404 ids/limit");
            assertThat(http.get("configured/1?max=11").summary()).isEqualTo("400 max/Max");
            assertThat(http.header("X-N", "x").get("configured/1").summary()).isEqualTo("400 header:X-N/invalid");
            assertThat(http.get("configured/x").json().getString("detail")).isEqualTo("1 Parameter ist ungültig.");
        }
    }

    @Test
    void leavesEverythingToTheRuntimeWhenSwitchedOff() throws IOException {
        try (Server.Deployment deployment = Target.deploy(configured("off").with("typebridge.rest.enabled", "false"))) {
            assertThat(deployment.http().get("configured/1?b=yes").summary()).isEqualTo("1 false 0 null");
            assertThat(deployment.http().get("configured/x").isProblem()).isFalse();
        }
    }

    /** Gives, for each reach into the runtime, what happens at the start when that one is missing. */
    private static Map<String, String> outcomesOf(Predicate<String> reaches) {
        return RuntimeErrorsSuite.deployment()
                .http()
                .get("reaches")
                .body()
                .lines()
                .map(line -> line.split("=", 2))
                .filter(line -> reaches.test(line[0]))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
    }

    private static boolean isForJson(String reach) {
        return reach.startsWith("json ");
    }

    private static boolean isForServletForms(String reach) {
        return reach.contains(" io.undertow.") || reach.contains(" com.ibm.ws.webcontainer.");
    }

    @Test
    void eachMissingReachIntoTheRuntimeFailsTheStartAndSaysWhy() {
        assertThat(outcomesOf(reach -> !isForJson(reach) && !isForServletForms(reach)))
                .hasSizeGreaterThan(10)
                .allSatisfy((reach, message) -> assertThat(message)
                        .containsPattern("^This REST runtime \\(.*\\d+\\.\\d+.*\\) has no ")
                        .contains(reach + ". Typebridge needs it to ", "clients could fill those parameters"));
    }

    @Test
    void eachMissingReachIntoTheJsonProvidersFailsTheStartAndSaysWhy() {
        assumeTrue(Target.platform() == Platform.QUARKUS, "This runtime asks the standard resolvers");

        assertThat(outcomesOf(DeploymentsSuite::isForJson))
                .hasSizeGreaterThan(10)
                .allSatisfy((reach, message) -> assertThat(message)
                        .containsPattern("^This REST runtime \\(.*\\d+\\.\\d+.*\\) has no ")
                        .contains(
                                reach.substring("json ".length()) + ". Typebridge needs it to apply formats",
                                "typebridge.json.enabled=false"));
    }

    @Test
    void eachMissingReachIntoTheServletContainerIsLoggedAtTheStart() {
        assumeTrue(Target.platform().isOneOf(Platform.WILDFLY, Platform.LIBERTY), "This runtime needs none");
        Map<String, String> outcomes = outcomesOf(DeploymentsSuite::isForServletForms);
        String log = RuntimeErrorsSuite.deployment().log().get();

        assertThat(outcomes).hasSizeGreaterThan(1).allSatisfy((reach, outcome) -> {
            assertThat(outcome).isEqualTo("started");
            assertThat(log).contains("has no " + reach + ". Typebridge needs it to put a form back");
        });
    }
}
