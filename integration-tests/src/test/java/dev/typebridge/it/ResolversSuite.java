package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.rest.ArgumentResolver;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

/** Argument resolvers, through both routes. */
abstract class ResolversSuite {

    private static final String NOTE = "{\"text\": \"hi\"}";

    private static Http ada() {
        return Apps.main().header("X-User", "ada");
    }

    @Test
    void fillsAParameterInTheBodysPlace() {
        assertThat(ada().get("callers/alone").summary()).isEqualTo("<ada> <principal>");
    }

    @Test
    void neverLetsABodyStandForAResolvedParameter() {
        assertThat(ada().json("callers/alone", "{\"name\": \"root\", \"by\": \"client\"}")
                        .summary())
                .isEqualTo("<ada> <principal>");
    }

    @Test
    void asksTheNextResolverWhenTheFirstDeclines() {
        assertThat(ada().get("callers/by-type").summary()).isEqualTo("<guest> <fallback>");
    }

    @Test
    void fillsSeveralParametersBesideABodyWhateverTheClientSendsInTheSlot() {
        Http http = ada().header("Accept-Language", "fr");

        assertThat(http.json("callers/slot", NOTE).summary()).isEqualTo("<ada> fr <hi>");
        assertThat(http.header(ArgumentResolver.SLOT, "root")
                        .json("callers/slot", NOTE)
                        .summary())
                .isEqualTo("<ada> fr <hi>");
    }

    @Test
    void letsAResolverRefuseEvenARequestWithOtherMistakes() {
        assertThat(Apps.main().get("callers/alone").status()).isEqualTo(401);
        assertThat(Apps.main().json("callers/slot?n=x", NOTE).status()).isEqualTo(401);
        assertThat(ada().json("callers/slot?n=x", NOTE).summary()).isEqualTo("400 n/invalid");
    }

    @Test
    void answersAResolversFailureWith500() {
        Answer answer = Apps.main().header("X-User", "crash").get("callers/alone");

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.body()).doesNotContain("secret");
    }

    @Test
    void resolvesThePrincipalTheLocaleAndTheZone() {
        Http http = ada().header("Accept-Language", "de-CH, en;q=0.5").header("Time-Zone", "Europe/Zurich");

        assertThat(http.get("callers/built-in").summary()).isEqualTo("<ada> de_CH Europe/Zurich");
        assertThat(Apps.main().get("callers/built-in").summary()).isEqualTo("null en " + ZoneId.systemDefault());
        assertThat(ada().get("callers/optional").summary()).isEqualTo("Optional[ada]");
        assertThat(Apps.main().get("callers/optional").summary()).isEqualTo("Optional.empty");
    }

    @Test
    void refusesAnUnknownZone() {
        assertThat(ada().header("Time-Zone", "Mars/Base")
                        .get("callers/built-in")
                        .summary())
                .startsWith("400 header:Time-Zone/");
    }

    @Test
    void stillReadsAZoneThatIsSentAsTheBody() {
        assertThat(Apps.main().json("callers/zone", "\"Asia/Tokyo\"").summary()).isEqualTo("Asia/Tokyo");
    }

    @Test
    void choosesAResolverOnce() {
        ada().get("callers/alone");
        String before = Apps.main().get("callers/questions").body();

        ada().get("callers/alone");
        ada().json("callers/slot", NOTE);

        assertThat(Apps.main().get("callers/questions").body())
                .isEqualTo(before)
                .isNotEqualTo("0");
    }
}
