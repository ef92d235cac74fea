package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** An application that lists its classes, and whose own providers and mappers must win. */
abstract class OwnProvidersSuite {

    private static final Webapp UNLISTED = Webapp.of("own", "own", "domain", "unlisted");

    @Test
    void needsTheFeatureListedOnlyWhereTheRuntimeLoadsNoServices() {
        Server.Deployment deployment = Target.shared(UNLISTED);

        if (Target.platform() == Platform.QUARKUS) {
            assertThat(deployment.log().get()).contains("Unable to create param converter");
        } else {
            // TomEE's own answer to a bad number is 406.
            assertThat(deployment.http().get("dates?n=x").status())
                    .isEqualTo(Target.platform() == Platform.TOMEE ? 406 : 422);
        }
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            dates?d=09.03.2024&n=1                        | 200 2024-03-09 1
            dates                                         | 200 2000-01-01 0
            dates?d=09.03.2024&n=x                        | 422 n/invalid
            dates?n=11                                    | 422 n/Max
            dates/more?days=09.03.2024&days=10.03.2024&p=abc | 200 [2024-03-09, 2024-03-10] Point[x=3, y=0] null
            dates/more?f=x                                | 503 later
            """)
    void leavesToTheApplicationWhatIsItsOwn(String request, String expected) {
        Webapp app = switch (Target.platform()) {
            case TOMEE -> Webapp.of("listing", "own", "domain", "unlisted", "listing");
            case QUARKUS -> Webapp.of("scanning", "own", "domain", "scanning");
            default -> UNLISTED;
        };
        Answer answer = Target.shared(app).http().get(request);

        assertThat(answer.status() + " " + answer.body()).isEqualTo(Limitations.answerTo(request, expected));
    }
}
