package dev.typebridge.it;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;

/** The applications that the suites share. */
final class Apps {

    private Apps() {}

    static Webapp mainApp() {
        return Webapp.of("main", "scanned", "domain", "parameters", "objects", "uploads", "resolvers");
    }

    static Http main() {
        return Target.shared(mainApp()).http();
    }
}
