package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** MicroProfile clients within an application that calls itself. */
abstract class ClientsSuite {

    @BeforeEach
    void needsASupportedRuntime() {
        Supported.on(Platform.JERSEY3, Platform.WILDFLY);
    }

    private static Http app() {
        return Target.shared(Webapp.of("clients", "scanned", "catalogue", "echo", "clients"))
                .http();
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            day         | q d=09.03.2024
            null        | q
            undecorated | q d=2024-03-09
            days        | q d=2024/03/09&d=2024/03/10
            items       | q s=A-1&s=B-2
            no-items    | q
            commas      | q s=A-1,B-2
            own         | q s=own&s=own
            array       | q n=1&n=2&s=A-1
            present     | q n=3&s=A-1&z=0
            empty       | q z=0
            delimited   | q t=a;"b;c"
            number      | q c=x&p=1.234,5
            bean        | q day=09.03.2024
            object      | q r.from=09.03.2024&r.items=A-1&r.items=B-2&r.sizes[a.b]=1
            resolved    | q
            everywhere  | A-1;m=A-1;m=B-2 x-items:A-1,B-2 cookie:c=B-2
            nowhere     | A-1
            form        | {d=[09.03.2024], s=[A-1, B-2]}
            """)
    void printsParametersByTheApplicationsConverters(String call, String sent) {
        assertThat(app().get("call/echo/" + call).summary()).isEqualTo(sent);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            shared        | 2024-03-09 [item A1, item B2] Optional.empty true
            refused       | 400 false [query:day/invalid, query:item[0]/invalid]
            refused-later | day
            response      | [query:item[0]/invalid] true []
            """)
    void talksToAServerThatHasTheJarToo(String call, String result) {
        assertThat(app().get("call/" + call).summary()).isEqualTo(result);
    }

    @Test
    void aMistakeInAnInterfaceIsNamedWithItsRemedy() {
        assertThat(app().get("call/mistaken").summary()).contains("Mistaken.day()", "yyyy");
        assertThat(app().get("call/echo/bound").summary()).contains("EchoClient.bound()", "@QueryParam(\"*\")");
    }

    @Test
    void aCallThatWorkedWithoutTheJarSendsTheSameRequest() throws IOException {
        try (Server.Deployment bare =
                Target.deploy(Webapp.of("echo", "scanned", "echo").withoutJar())) {
            assertThat(app().get("unchanged").summary())
                    .contains("ids=1&ids=2", "level=high!")
                    .isEqualTo(bare.http().get("unchanged").summary());
        }
    }
}
