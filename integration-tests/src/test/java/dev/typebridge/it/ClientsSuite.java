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
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
        List<String> packages = new ArrayList<>(List.of("scanned", "catalogue", "echo", "clients"));
        if (!Target.platform().isOneOf(JERSEY3, TOMEE)) {
            packages.add("attachments");
        }
        return Target.shared(Webapp.of("clients", packages.toArray(String[]::new)));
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
            sizes       | q s=XXL&t=SMALL&t=XXL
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
        } else if (Target.platform().isOneOf(JERSEY3, PAYARA)) {
            assertThat(answer).contains("DeclarationException", "Span.setFrom()", "Annotate a field");
        } else {
            assertThat(answer).isEqualTo("q from=09.03.2024");
        }
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            inherited | q a=0 | Beans$Base.base         | JERSEY3 PAYARA
            nested    | q a=0 | Beans$Inner.inner       | JERSEY3 PAYARA
            form      | a=0   | Beans$Posted.posted     | JERSEY3 PAYARA
            getter    | q a=0 | Beans$Getting.getText() | JERSEY3 PAYARA TOMEE
            setter    | q a=0 | Beans$Putting.setText() | JERSEY3 PAYARA WILDFLY LIBERTY
            """)
    void aMemberOfABeanIsSentOrNamedInTheLog(String call, String rest, String member, String dropping) {
        String answer = answer("beans/" + call);
        String warning = Pattern.quote(member) + ".*never sends.*Annotate a field";
        if (dropping.contains(Target.platform().name())) {
            assertThat(answer).isEqualTo(rest);
            assertThat(deployment().log().get()).containsPattern(warning);
        } else if (Target.platform() == QUARKUS && call.equals("setter")) {
            assertThat(answer).contains("InvalidRestClientDefinitionException", "setText");
        } else {
            assertThat(answer).isEqualTo(rest + "&b=1");
            assertThat(deployment().log().get()).doesNotContainPattern(warning);
        }
    }

    @Test
    void aMemberWithAFormatterIsSentOrFailsTheCall() {
        if (Target.platform().isOneOf(JERSEY3, PAYARA, TOMEE)) {
            assertThat(answer("beans/item")).contains("DeclarationException", "getItem()", "Annotate a field");
        } else {
            assertThat(answer("beans/item")).isEqualTo("q b=A-1");
        }
    }

    @Test
    void aBindingResultIsSentAsItsValueUnlessItHasErrors() {
        assertThat(answer("round-trip/outcome")).isEqualTo("same");
        assertThat(answer("round-trip/failed-outcome")).contains("count", "Ask hasErrors() first");
    }

    @Test
    void aFileIsSentByTheRemedyThatARefusalNames() {
        assumeFalse(Target.platform().isOneOf(JERSEY3, TOMEE), "The runtime has no multipart module, or no EntityPart");
        String remedy = Target.platform() == QUARKUS ? "file" : "parts?typed=" + (Target.platform() == PAYARA);
        assertThat(answer("attachments/" + remedy)).isEqualTo("A-1 2024-03-09 hello");
        if (Target.platform() == QUARKUS) {
            assertThat(answer("attachments/parts")).isEqualTo("This runtime cannot make an EntityPart");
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
                "semicolons",
                "places"
            })
    void argumentsArriveAsTheyWereThroughASharedInterface(String call) {
        assertThat(answer("round-trip/" + call)).isEqualTo("same");
    }

    @ParameterizedTest
    @CsvSource({"count, ''", "count, en-GB", "fixed, de", "order, en-US"})
    void aFormattedValueArrivesUnderALanguageThatReadsItAlike(String call, String language) {
        assertThat(answer("round-trip/" + call + "?language=" + language)).isEqualTo("same");
    }

    @Test
    void aCallIsRefusedIfItsLanguageWouldChangeAValue() {
        assertThat(answer("round-trip/count?language=de"))
                .contains("DeclarationException", "OrdersApi.count()", "1,000 is 1 and not 1000", "a locale");
        assertThat(answer("round-trip/order?language=es")).contains("3/9/24 is 2024-09-03 and not 2024-03-09");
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
            echo/textless | @HeaderParam("r") | Write a Formatter bean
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
