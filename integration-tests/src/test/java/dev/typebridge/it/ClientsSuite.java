package dev.typebridge.it;

import static dev.typebridge.it.harness.Platform.JERSEY3;
import static dev.typebridge.it.harness.Platform.JERSEY4;
import static dev.typebridge.it.harness.Platform.PAYARA;
import static dev.typebridge.it.harness.Platform.QUARKUS;
import static dev.typebridge.it.harness.Platform.TOMEE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MicroProfile clients within an application that calls itself. */
abstract class ClientsSuite {

    @BeforeEach
    void needsAClient() {
        assumeFalse(Target.platform() == JERSEY4, "No MicroProfile Rest Client resolves for Jersey 4.0.2");
    }

    private static Server.Deployment deployment() {
        return Target.shared(Webapp.of("clients", "scanned", "catalogue", "echo", "clients"));
    }

    private static String answer(String path) {
        return deployment().http().get(path).summary();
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
            provided    | q d=09.03.2024&s=own
            array       | q n=1&n=2&s=A-1
            present     | q n=3&s=A-1&z=0
            empty       | q z=0
            delimited   | q t=a;"b;c"
            number      | q c=x&p=1.234,5
            dates       | q if-modified-since:Sun, 09 Sep 2001 01:46:40 GMT
            bean        | q d=09.03.&day=09.03.2024&t=x x-item:A-1
            accessors   | q day=09.03.2024
            object      | q r.from=09.03.2024&r.items=A-1&r.items=B-2&r.sizes[a.b]=1
            no-object   | q
            bound       | q r.from=09.03.2024&r.items=A-1&r.items=B-2&r.sizes[a.b]=1
            resolved    | q
            headers     | q x-days:A-1,B-2
            header      | q x-days:2024/03/09
            everywhere  | A-1;m=A-1;m=B-2 x-items:A-1,B-2 cookie:c=B-2
            nowhere     | A-1
            form        | d=09.03.2024&s=A-1&s=B-2
            shelf       | shelf/A-1/09.03.2024 t=A-1;B-2
            page        | page/007/09.03.2024
            plain       | q n=7
            later       | q s=A-1&s=B-2
            """)
    void printsParametersByTheApplicationsConverters(String call, String sent) {
        assertThat(answer("call/echo/" + call)).isEqualTo(sent);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            templated | A-1
            masked    | q m=12-34
            brackets  | q s[]=A-1&s[]=B-2
            """)
    void findsTheDeclarationWhereAClientTellsLittle(String call, String sent) {
        assertThat(answer("odd/" + call)).isEqualTo(sent);
    }

    @Test
    void aTypeVariableIsResolvedUnlessTheClientRefusesIt() {
        if (Target.platform() == QUARKUS) {
            assertThat(answer("odd/generic")).contains("InvalidRestClientDefinitionException", "generics");
        } else {
            assertThat(answer("odd/generic")).isEqualTo("A-1 other=B-2");
        }
    }

    @Test
    void aBeansAnnotatedAccessorsArePrintedWhereTheClientReadsThem() {
        String answer = answer("odd/accessors");
        if (Target.platform() == QUARKUS) {
            assertThat(answer).contains("InvalidRestClientDefinitionException", "setFrom");
        } else {
            assertThat(answer).isEqualTo(Target.platform().isOneOf(JERSEY3, PAYARA) ? "q" : "q from=09.03.2024");
        }
    }

    @Test
    void parametersThatAClientCannotTellApartAreRefused() {
        if (Target.platform().isOneOf(TOMEE, QUARKUS)) {
            assertThat(answer("odd/alike")).isEqualTo("q d=2024/03/09");
        } else {
            assertThat(answer("odd/alike")).contains("Alike.dots()", "Alike.slashes()", "beside");
        }
    }

    @Test
    void aValueThatCannotBePrintedFailsTheCall() {
        assertThat(answer("odd/unprintable")).contains("must be written like 12-34");
    }

    @Test
    void aMapIsSentAsItsEntries() {
        assertThat(answer("call/echo/map")).isEqualTo(Target.platform() == QUARKUS ? "q k=A-1" : "q m[k]=A-1");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            primitives | q n=1&n=2        | TOMEE
            bytes      | q b=1&b=2        | TOMEE
            cookies    | q cookie:a=A-1   | QUARKUS
            """)
    void aContainerThatAClientMiscastsIsNamedInTheLog(String call, String sent, Platform failing) {
        String answer = answer("call/echo/" + call);
        if (Target.platform() == failing) {
            assertThat(answer).startsWith("ClassCastException");
            assertThat(deployment().log().get()).containsPattern("EchoClient." + call + ".*Declare a");
        } else {
            assertThat(answer).isEqualTo(sent);
        }
    }

    @Test
    void anInjectedClientPrintsTooAndItsFiltersSeeTheFinalRequest() {
        assertThat(answer("call/injected")).isEqualTo("/remote/A-1 d=09.03.2024&s=A-1&s=B-2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "daily",
                "search",
                "all",
                "none",
                "posted",
                "marked",
                "marked-null",
                "marked-form",
                "beside",
                "located",
                "form",
                "times",
                "scalars",
                "places"
            })
    void argumentsArriveAsTheyWereThroughASharedInterface(String call) {
        assertThat(answer("round-trip/" + call)).isEqualTo("same");
    }

    @Test
    void aBoundObjectInAGetArrivesOrAsksForTheMarker() {
        String answer = answer("round-trip/bound");
        if (Target.platform().isOneOf(JERSEY3, PAYARA)) {
            assertThat(answer).contains("DeclarationException", "OrdersApi.bound()", "ArgumentResolver.SLOT");
        } else {
            assertThat(answer).isEqualTo("same");
        }
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            refused       | 400 false [query:day/invalid, query:item[0]/invalid]
            refused-later | day
            response      | [query:item[0]/invalid] true []
            """)
    void readsTheErrorsOfAServerThatHasTheJarToo(String call, String result) {
        assertThat(answer("call/" + call)).isEqualTo(result);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            mistaken      | Mistaken.day()  | yyyy
            echo/textless | @QueryParam("r") | Write a Formatter bean
            echo/cookie   | cookie           | comma
            echo/merged   | @PathParam("p")  | @Delimiter
            """)
    void aMistakeInAnInterfaceIsNamedWithItsRemedy(String call, String place, String remedy) {
        assertThat(answer("call/" + call)).contains(place, remedy);
    }

    @Test
    void aCallThatWorkedWithoutTheJarSendsTheSameRequest() throws IOException {
        try (Server.Deployment bare =
                Target.deploy(Webapp.of("echo", "scanned", "echo").withoutJar())) {
            assertThat(answer("unchanged"))
                    .contains("ids=1&ids=2", "level=high!")
                    .isEqualTo(bare.http().get("unchanged").summary());
        }
    }
}
