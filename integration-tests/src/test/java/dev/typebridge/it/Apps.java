package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The applications that the suites share. */
final class Apps {

    private Apps() {}

    static Webapp mainApp() {
        List<String> packages =
                new ArrayList<>(List.of("scanned", "domain", "parameters", "objects", "resolvers", "wire", "models"));
        packages.addAll(List.of("org.springframework.format.annotation", "org.springframework.web.bind.annotation"));
        if (Target.platform().isOneOf(Platform.JERSEY4, Platform.QUARKUS)) {
            packages.add("openapiannotations");
        }
        if (Target.platform().isOneOf(Platform.JERSEY3, Platform.JERSEY4)) {
            packages.add("recordbean");
        }
        if (Target.platform() != Platform.TOMEE) {
            packages.addAll(List.of("uploads", "kindmembers"));
        }
        if (Target.platform() != Platform.QUARKUS) {
            packages.addAll(List.of(
                    "members",
                    "beanmembers",
                    "bounddefaults",
                    "boundform",
                    "setters",
                    "arraymember",
                    "optionalmember"));
        }
        return Webapp.of("main", packages.toArray(String[]::new));
    }

    static Http main() {
        return Target.shared(mainApp()).http();
    }

    /** Gives the application that brings Joda-Time, and Jackson's annotations for its generated stubs. */
    static Http withLibraries() {
        String application = Target.platform() == Platform.PAYARA ? "stubslisted" : "scanned";
        return Target.shared(Webapp.of("libraries", application, "joda", "generatedapi", "stubs"))
                .http();
    }

    /** Gives the log of an application that the runtime must refuse. */
    static String refusalOf(String name) throws IOException {
        try (Server.Deployment deployment = Target.deploy(Webapp.of(name, "scanned", name))) {
            assertThat(deployment.base()).isEmpty();
            return deployment.log().get();
        }
    }
}
