package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Injected configuration. */
abstract class SettingSuite {

    private static Webapp app(String name) {
        return Webapp.of(name, "scanned", "domain", "configuration")
                .with("desk.featured", "A-1,A-1")
                .with("desk.mail.host", "mail.example.org")
                .with("desk.mail.copy-to", "ann,bob");
    }

    @Test
    void injectsConvertedValuesAndBoundObjects() throws IOException {
        Webapp app = app("configuration").with("desk.cutoff", "09.03.2024").with("desk.mail.read-timeout", "2s");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.http().get("desk/values").summary()).isEqualTo("2024-03-09 20 2 Optional.empty");
            assertThat(deployment.http().get("desk/mail").summary())
                    .isEqualTo("Mail[host=mail.example.org, port=25, readTimeout=PT2S, copyTo=[ann, bob]]");
        }
    }

    @Test
    void failsTheDeploymentNamingEachKeyAndNoValue() throws IOException {
        Webapp app = app("misconfigured").with("desk.size", "hunter2").with("desk.mail.port", "65000");
        try (Server.Deployment deployment = Target.deploy(app)) {
            assertThat(deployment.base()).isEmpty();
            assertThat(deployment.log().get())
                    .contains("desk.cutoff has no value", "desk.size is refused", "desk.mail.port is refused (Max)")
                    .doesNotContain("hunter2");
        }
    }
}
