package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** What a response says, and what it keeps to itself. */
abstract class ResponsesSuite {

    @Test
    void answersInTheDocumentedShape() {
        Answer answer = Apps.main().get("values/max?d=2024-02-30&n=11");

        assertThat(answer.contentType()).startsWith("application/problem+json");
        assertThat(answer.body()).isEqualTo("""
                {"title":"Bad Request","status":400,"detail":"2 parameters are invalid.","errors":[\
                {"in":"query","name":"d","code":"invalid","detail":"February 2024 has 29 days"},\
                {"in":"query","name":"n","code":"Max","detail":"must be less than or equal to 10"}]}""");
    }

    @Test
    void listsTheAllowedValuesOfAnEnum() {
        assertThat(Apps.main().get("values/three?c=purple").detailOf("c")).contains("RED", "PINK", "DARK_BLUE");
    }

    @Test
    void neverEchoesTheInputWhateverTheClientAccepts() {
        Answer answer = Apps.main().header("Accept", "text/html, text/plain").get("values/three?n=<b>x</b>");

        assertThat(answer.summary()).isEqualTo("400 n/invalid");
        assertThat(answer.body()).doesNotContain("<b>", "003cb");
    }

    @Test
    void keepsTheTextOfAConvertersExceptionPrivate() {
        assertThat(Apps.main().get("values/sku?s=bad").body()).doesNotContain("secret", "bad");
        assertThat(Apps.main().get("values/sku?s=A-999").detailOf("s")).isEqualTo("is not in the catalogue");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            de                     | 2 Parameter sind ungültig.         | kleiner
            fr-CH, en;q=0.5        | 2 paramètres ne sont pas valides.  | inférieur
            en;q=0.3, es;q=0.9     | 2 parámetros no son válidos.       | menor
            zh-CN                  | 有 2 个参数无效。                     | 10
            tlh, de;q=0.1          | 2 Parameter sind ungültig.         | kleiner
            de;q=0                 | 2 parameters are invalid.          | less than
            *                      | 2 parameters are invalid.          | less than
            *;q=1, de;q=0.1        | 2 parameters are invalid.          | less than
            ???, 12-!!, -de        | 2 parameters are invalid.          | less than
            """)
    void speaksTheRequestsLanguage(String acceptLanguage, String detail, String inConstraint) {
        Http http = Apps.main().header("Accept-Language", acceptLanguage);
        Answer answer = http.get("values/max?d=x&n=11");

        assertThat(answer.json().getString("detail")).isEqualTo(detail);
        // TomEE's validation provider has other translations.
        assertThat(answer.detailOf("n")).contains(Target.platform() == Platform.TOMEE ? "10" : inConstraint);
        assertThat(http.get("values/max?n=11").detailOf("n")).isEqualTo(answer.detailOf("n"));
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            values/max?n=x  | de-CH    | de
            values/max?n=11 | fr       | fr
            wired/plain?n=x | zh-CN    | zh
            values/max?n=x  | ja       | en
            """)
    void aProblemNamesItsLanguage(String request, String acceptLanguage, String language) {
        Http http = Apps.main().header("Accept-Language", acceptLanguage);

        assertThat(http.headerOf(request, "Content-Language")).containsExactly(language);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            values/prices?p=1,234     | Accept-Language
            values/prices?p=x         | Accept-Language
            values/max?n=x            | Accept-Language
            wired/priced?prices=1,234 | Origin,Accept-Language
            values/prices?q=1         | ''
            wired/plain?n=1&p=1,5     | ''
            """)
    void tellsCachesWhereTheLanguageMatters(String request, String vary) {
        assertThat(String.join(",", Apps.main().headerOf(request, "Vary")).replace(" ", ""))
                .isEqualTo(vary);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            fit?fit=2xl&all=slim,2xl&all=WIDE | WIDE [NARROW, WIDE, WIDE]
            fit?fit=3xl&all=slim,3xl          | 400 fit/invalid, all[1]/invalid
            sizes?s=s,l&s=l                   | [SMALL, LARGE, LARGE]
            """)
    void readsAnEnumByItsWireNames(String request, String answer) {
        assertThat(Apps.main().get("wired/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void listsTheWireNamesOfAnEnum() {
        assertThat(Apps.main().get("wired/fit?fit=3xl").detailOf("fit"))
                .isEqualTo("must be one of slim, 2xl; did you mean 2xl?");
    }

    @Test
    void warnsOfSpringsAnnotationsAtTheStart() {
        assertThat(Target.shared(Apps.mainApp()).log().get().lines().filter(line -> line.contains("is Spring's")))
                .anyMatch(line -> line.matches(".*Moved.offer.*Import dev.typebridge.format.DateTimeFormat .*"))
                .anyMatch(line -> line.matches(".*Offer.price.*Import dev.typebridge.bind.BindName .*"))
                .anyMatch(line -> line.matches(".*Offer.weight.*Import dev.typebridge.format.NumberFormat .*"))
                .noneMatch(line -> line.contains("Offer.shared"));
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            page                               | 0 20 []
            page?page=2&sort=name,desc&sort=id | 2 20 [<name,desc>, <id>]
            page?page=-1&size=101              | 400 page/Min, size/Max
            required?ids=1&unit-price=2&n=0    | 0 [1] Price[price=2]
            required                           | 400 n/required, ids/required, unit-price/required
            attribute?tenant=other             | <north>
            """)
    void theAdviceForSpringsUsersHolds(String request, String answer) {
        assertThat(Apps.main().get("moved/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void answersInEnglishIfAQualityIsNoNumberUnlessTheRuntimeRefusesFirst() {
        Answer answer = Apps.main().header("Accept-Language", "de;q=high").get("values/max?n=x");

        assertThat(answer.summary())
                .isEqualTo(Target.platform().isOneOf(Platform.WILDFLY, Platform.LIBERTY) ? "400" : "400 n/invalid");
        assertThat(answer.body()).doesNotContain("ungültig");
    }

    @Test
    void usesTheApplicationsOwnMessageForAParameter() {
        assertThat(Apps.main().get("values/time?t=x").detailOf("t")).isEqualTo("must say when the parcel arrives");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            converting/broken?b=x       | 500
            converting/broken?n=x&b=x   | 500
            converting/broken?b=gone    | 410
            valid/result                | 500
            """)
    void doesNotBlameTheClientForTheApplicationsFailure(String request, int status) {
        Answer answer = Apps.main().get(request);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).doesNotContain("secret", "Exception");
    }

    @Test
    void logsTheApplicationsFailure() {
        Apps.main().get("converting/broken?b=x");

        assertThat(Target.shared(Apps.mainApp()).log().get()).contains("IllegalStateException: secret");
    }

    @Test
    void countsTheErrorsBeyondTheLimit() {
        Answer answer = Apps.main().get("values/ids?ids=" + "x,".repeat(130));

        assertThat(answer.errors()).hasSize(100);
        assertThat(answer.json().getInt("omitted")).isEqualTo(30);
        assertThat(answer.json().getString("detail")).isEqualTo("130 parameters are invalid.");
    }
}
