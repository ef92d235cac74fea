package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code rest.errors=runtime} leaves the answer to a bad request to the runtime and the application's mappers. */
abstract class RuntimeErrorsSuite {

    private static final String ADVICE = "Set typebridge.rest.errors=runtime";

    static Server.Deployment deployment() {
        return Target.shared(
                Webapp.of("runtime-errors", "scanned", "mapping").with("typebridge.rest.errors", "runtime"));
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
        ?cups=2&blend=tea      | brewed null
        ?cups=x                | 404 NotFoundException
        ?blend=mud             | 404 NotFoundException of mud
        ?blends=mud            | 404 NotFoundException of mud
        ?blend=coffee          | 418 WebApplicationException
        ?cups=x&blend=coffee   | 404 NotFoundException
        ?cups=x&blends=coffee  | 404 NotFoundException
        /order?cups=x&spoons=y | 400 InvalidRequestException
        """)
    void theFirstErrorIsThrownAsSpecified(String request, String answer) {
        assertThat(deployment().http().get("teapot" + request).summary()).isEqualTo(answer);
    }

    @Test
    void aHeaderOrAFormIsABadRequestAndValuesAreStillConverted() {
        Http http = deployment().http();

        assertThat(http.header("X-Day", "2024-02-30").get("teapot").summary()).isEqualTo("400 BadRequestException");
        assertThat(http.form("teapot", "cups=1&cups=x").summary()).isEqualTo("400 BadRequestException");
        assertThat(http.header("X-Day", "2024-02-29").get("teapot").summary()).isEqualTo("brewed 2024-02-29");
        assertThat(http.form("teapot", "cups=1,2").summary()).isEqualTo("poured [1, 2]");
    }

    @Test
    void aViolationStaysTheRuntimes() {
        Answer answer = deployment().http().get("teapot?cups=5");

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body()).doesNotContain("\"in\"");
    }

    @Test
    void anApplicationWithSuchAMapperIsToldOfTheSettingOnce() throws IOException {
        try (Server.Deployment byDefault = Target.deploy(Webapp.of("mapping", "scanned", "mapping"))) {
            assertThat(byDefault.log().get()).containsOnlyOnce(ADVICE);
            assertThat(byDefault.http().get("teapot?cups=x").summary()).isEqualTo("400 cups/invalid");
        }
    }
}
