package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import org.junit.jupiter.params.provider.CsvSource;

/** Entities by their ids. */
abstract class LookupSuite {

    private static Webapp app() {
        Supported.on(Platform.JERSEY3, Platform.JERSEY4, Platform.WILDFLY);
        return Webapp.of("entities", "scanned", "entities", Target.platform().isFullServer() ? "managed" : "unmanaged");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            one/2                          | 2:bolt
            one/9                          | 404 path:id/not-found
            one/x                          | 400 path:id/invalid
            optional?id=1                  | Optional[1:nut]
            optional                       | Optional.empty
            optional?id=9                  | 400 id/not-found
            list?ids=3,1&ids=2             | [3:washer, 1:nut, 2:bolt]
            list                           | []
            list?ids=1,9&ids=x             | 400 ids[1]/not-found, ids[2]/invalid
            bound?product=1&extras=3,2     | 1:nut [3:washer, 2:bolt]
            bound?product=9&extras=8&qty=x | 400 product/not-found, extras[0]/not-found, qty/invalid
            """)
    void findsEntities(String request, String answer) {
        assertThat(Target.shared(app()).http().get("products/" + request).summary())
                .isEqualTo(answer);
    }
}
