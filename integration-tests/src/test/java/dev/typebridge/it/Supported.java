package dev.typebridge.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import java.util.List;

/** Keeps the suite of an integration to the runtimes that docs/runtimes.md names for it. */
final class Supported {

    private Supported() {}

    static void on(Platform... platforms) {
        assumeTrue(Target.platform().isOneOf(platforms), "This integration is supported on " + List.of(platforms));
    }
}
