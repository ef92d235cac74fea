package dev.typebridge.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.example.Client.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingIT extends RunningService {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api/orders                                                     | [5, 4, 3, 2, 1]
            api/orders?from=&status=&ids=                                  | [5, 4, 3, 2, 1]
            api/orders?from=2024-03-09&status=shipped&ids=1,2&ids=3        | [3, 2]
            api/orders?status=Packed                                       | [4]
            api/orders?ids=5,1,99                                          | [5, 1]
            api/orders/search                                              | [5, 4, 3, 2, 1]
            api/orders/search?limit=2                                      | [5, 4]
            api/orders/search?customer=FJORD                               | [4, 1]
            api/orders/search?status=open,packed&sku=tea-1                 | [5]
            api/orders/search?placed.from=2024-03-09&placed.to=2024-03-18  | [4, 3, 2]
            api/orders/search?placed.to=2024-03-04                         | [1]
            """)
    void aQuerySelectsOrders(String path, String ids) throws Exception {
        Answer answer = client.get(path);
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Type")).startsWith("application/json");
        assertThat(answer.ids()).hasToString(ids);
    }

    @Test
    void threeMistakesGetOneAnswer() throws Exception {
        Answer answer = client.get("api/orders?from=2024-02-30&status=lost&ids=1,x");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.errors())
                .containsExactly(
                        "from: February 2024 has 29 days",
                        "status: must be one of OPEN, PACKED, SHIPPED, CANCELLED",
                        "ids[1]: must be a whole number");
    }

    @Test
    void aSearchReportsConvertersConstraintsAndRulesTogether() throws Exception {
        assertThat(client.get("api/orders/search?sku=TEA-9&limit=500&placed.from=2024-03-09&placed.to=2024-03-01")
                        .errors())
                .containsExactlyInAnyOrder(
                        "sku: is not in the catalogue",
                        "limit: must be less than or equal to 100",
                        "placed.to: must not be before the first day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEA-1 | {"arrives":"2024-03-11","fee":4.90}
            POT-1 | {"arrives":"2024-03-11","fee":0}
            """)
    void aDeliveryIsQuotedByTheDefaultSettings(String sku, String quote) throws Exception {
        assertThat(client.get("api/delivery?ordered=09.03.2024&sku=" + sku).json())
                .hasToString(quote);
    }

    @Test
    void theSharedInterfacesPatternAndConstraintsApplyToTheResource() throws Exception {
        assertThat(client.get("api/delivery?ordered=30.02.2024").errors())
                .containsExactlyInAnyOrder("sku: must have a value", "ordered: February 2024 has 29 days");
    }

    @Test
    void theResolverNamesTheCaller() throws Exception {
        assertThat(client.get("api/orders/mine", "X-Demo-User", "grace").ids()).containsExactly(4, 2);
        assertThat(client.get("api/orders/mine").ids()).isEmpty();
        assertThat(client.get("api/orders/mine", "X-Demo-User", "a".repeat(41)).errors())
                .containsExactly("X-Demo-User: must have at most 40 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 1,249.00
            de | 1.249,00
            """)
    void aProductIsPrintedInTheCallersLanguage(String language, String price) throws Exception {
        var product = client.get("api/products/urn-1", "Accept-Language", language)
                .json()
                .asJsonObject();
        assertThat(product.getString("sku")).isEqualTo("URN-1");
        assertThat(product.getString("price")).isEqualTo(price);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            '',                 200, text/html
            page.js,            200, text/javascript
            style.css,          200, text/css
            api/products/TEA-9, 404, application/problem+json
            api/orders/first,   400, application/problem+json
            """)
    void eachPathHasItsStatusAndType(String path, int status, String type) throws Exception {
        Answer answer = client.get(path);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).startsWith(type);
    }
}
