package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Injected configuration. */
abstract class SettingSuite {

    private static Webapp app(String name, String... more) {
        String[] packages = Stream.concat(Stream.of("scanned", "domain", "configuration"), Stream.of(more))
                .toArray(String[]::new);
        return Webapp.of(name, packages)
                .with("desk.featured", "A-1,A-1")
                .with("desk.mail.host", "mail.example.org")
                .with("desk.mail.copy-to", "ann,bob")
                .with("desk.routing.regions.\"eu.west\".host", "w");
    }

    @Test
    void injectsConvertedValuesAndBoundObjects() throws IOException {
        Webapp app = app("configuration")
                .with("desk.cutoff", "09.03.2024")
                .with("desk.mail.read-timeout", "2s")
                .with("desk.routing.main.host", "m")
                .with("desk.seats", "2")
                .with("desk.motto", "");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.http().get("desk/values").summary()).isEqualTo("2024-03-09 20 2 Optional.empty");
            assertThat(deployment.http().get("desk/mail").summary())
                    .isEqualTo("Mail[host=mail.example.org, port=25, readTimeout=PT2S, copyTo=[ann, bob]]");
            assertThat(deployment.http().get("desk/routing").summary())
                    .contains("regions={eu.west=Relay[host=w, port=25]}, main=Relay[host=m, port=25]]  2/1");
        }
    }

    @Test
    void failsTheDeploymentNamingEachKeyAndNoValue() throws IOException {
        Webapp app = app("misconfigured", "uninjected")
                .with("desk.size", "hunter2")
                .with("desk.mail.port", "65000")
                .with("desk.routing.main.port", "1")
                .with("desk.seats", "65001")
                .with("desk.lamps", "65002");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.base()).isEmpty();
            assertThat(deployment.log().get())
                    .contains("desk.cutoff has no value", "desk.size is refused", "desk.mail.port is refused (Max)")
                    .contains("desk.routing.main.host is refused (NotBlank)")
                    .contains("desk.seats is refused (Max)", "desk.lamps is refused (Max)")
                    .contains("Forgetful.drawers", "Furniture.legs", "has @Setting but is not injected")
                    .doesNotContain("hunter2");
        }
    }

    private static Webapp withMicroProfile(String name) {
        assumeTrue(Target.platform() != Platform.JERSEY4, "This runtime has no MicroProfile Config");
        return app(name).with("desk.cutoff", "09.03.2024").with("desk.routing.main.host", "m");
    }

    @Test
    void followsProfilesExpressionsAndEscapes() throws IOException {
        // Jersey is given system properties as well, which lose no backslash as the lines of a file do.
        String comma = Target.platform() == Platform.JERSEY3 ? "\\," : "\\\\,";
        Webapp app = withMicroProfile("profiled")
                .with("mp.config.profile", "prod")
                .with("%prod.desk.routing.regions.us.host", "${desk.mail.host}")
                .with("%other.desk.routing.regions.asia.host", "a")
                .with("desk.routing.greetings", "hello" + comma + " you,bye")
                .with("desk.note", "${unset:}")
                .with("desk.motto", "${unset:onward}");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.http().get("desk/routing").summary())
                    .contains("greetings=[hello, you, bye]", "us=Relay[host=mail.example.org, port=25]", "] onward ")
                    .doesNotContain("asia", "\\");
            assertThat(deployment.http().get("desk/values").summary()).endsWith("Optional.empty");
        }
    }

    @Test
    void failsTheDeploymentForAnExpressionThatCannotBeExpanded() throws IOException {
        Webapp app = withMicroProfile("unexpanded")
                .with("desk.motto", "hunter2${missing}")
                .with("desk.size", "${missing}");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.base()).isEmpty();
            assertThat(deployment.log().get())
                    .contains("desk.motto is refused (required): has an expression")
                    .contains("desk.size is refused (required): has an expression")
                    .doesNotContain("hunter2");
        }
    }
}
