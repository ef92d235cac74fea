package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Bean Validation, together with conversion. */
abstract class ValidationSuite {

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            range?from=2024-03-01&to=2024-03-09  | 2024-03-01 2024-03-09
            range?from=2024-03-09&to=2024-03-01  | 400 /InOrder
            range?from=2024-03-09&to=x           | 400 to/invalid
            elements?ids=1,0                     | 400 ids[1]/Min
            elements?ids=1,0,1,1&n=x             | 400 ids/Size, ids[1]/Min, n/invalid
            signup?item=1                        | null
            signup?item=999&age=x                | 400 age/invalid, item/Stocked
            signup?item=999&password=a&again=b   | 400 item/Stocked, again/mismatch
            strict?item=999                      | 400 name/NotBlank
            unvalidated?limit=101                | 101
            """)
    void reportsViolationsUnderTheClientsNames(String request, String answer) {
        assertThat(Apps.main().get("valid/" + request).summary()).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            parcel            | 400 body:weight_kg/Max, body:items[1].name/NotBlank
            parcel?n=11       | 400 n/Max, body:weight_kg/Max, body:items[1].name/NotBlank
            parcel?n=x        | 400 n/invalid, body:weight_kg/Max, body:items[1].name/NotBlank
            parcel-first?n=x  | 400 body:weight_kg/Max, body:items[1].name/NotBlank, n/invalid
            """)
    void reportsViolationsInAJsonBodyTheSameWay(String request, String answer) {
        String parcel = "{\"weight_kg\": 31, \"items\": [{\"name\": \"tea\"}, {\"name\": \" \"}]}";

        assertThat(Apps.main().json("valid/" + request, parcel).summary()).isEqualTo(answer);
    }

    @Test
    void reportsAConstraintOnTheBodyItselfBesideABadParameter() {
        assertThat(Apps.main().json("valid/note?n=x", "123").summary()).isEqualTo("400 n/invalid, body:/Size");
    }

    @Test
    void reportsAParameterAlthoughTheBodyIsNoJson() {
        assertThat(Apps.main().json("valid/parcel?n=x", "{").summary())
                .isEqualTo(Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS) ? "500" : "400 n/invalid");
    }

    @Test
    void validatesABoundObjectInTheRequestsLanguage() {
        assertThat(Apps.main()
                        .header("Accept-Language", "de")
                        .get("bind/page?limit=101")
                        .detailOf("limit"))
                .contains("kleiner");
    }
}
