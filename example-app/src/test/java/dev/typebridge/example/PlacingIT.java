package dev.typebridge.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.example.Client.Answer;
import jakarta.json.JsonObject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacingIT extends RunningService {

    private static final String CUSTOMER =
            "customer=Kaffeehaus&address.street=Ring+1&address.postcode=1010&address.city=Wien";

    @Test
    void aFormBecomesAnOrderOfTheCaller() throws Exception {
        String form = CUSTOMER + line(7, "pot-1", "3", "60") + line(2, "TEA-1", "1", "18.50") + "&status=shipped&id=1";
        Answer answer = client.post("api/orders", form, "X-Demo-User", "linus");

        assertThat(answer.status()).isEqualTo(201);
        JsonObject order = client.get(answer.header("Location")).json().asJsonObject();
        assertThat(order).isEqualTo(answer.json());
        assertThat(order.getInt("id")).isGreaterThan(5);
        assertThat(order.getString("status")).isEqualTo("OPEN");
        assertThat(order.getString("placedBy")).isEqualTo("linus");
        assertThat(order.getValue("/address/city")).hasToString("\"Wien\"");
        assertThat(order.getValue("/lines/0/sku/code")).hasToString("\"TEA-1\"");
        assertThat(order.getValue("/lines/1/qty")).hasToString("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "fr", "es"})
    void aPrintedPriceIsReadBackInEachLanguageOfThePage(String language) throws Exception {
        String price = client.get("api/products/URN-1", "Accept-Language", language)
                .json()
                .asJsonObject()
                .getString("price");
        Answer answer = client.post("api/orders", CUSTOMER + line(0, "URN-1", "1", price), "Accept-Language", language);
        assertThat(answer.json().asJsonObject().getValue("/lines/0/price")).hasToString("1249.00");
    }

    @Test
    void everyMistakeComesBackUnderTheNameThatWasSent() throws Exception {
        String form = "customer=&due=2001-01-01&address.street=Ring+1&address.postcode=1010"
                + line(1, "TEA-9", "0", "")
                + line(4, "POT-1", "1", "6.49")
                + line(9, "TEA-1", "two", "18.505");
        assertThat(client.post("api/orders", form).errors())
                .containsExactlyInAnyOrder(
                        "customer: must not be blank",
                        "due: must be a date in the present or in the future",
                        "address.city: must not be blank",
                        "lines[1].sku: is not in the catalogue",
                        "lines[1].qty: must be greater than or equal to 1",
                        "lines[1].price: must have a value",
                        "lines[4].price: must be at least half the list price",
                        "lines[9].qty: must be a number written like 1,234",
                        "lines[9].price: must have at most 6 digits and 2 decimals");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | steht nicht im Katalog     | muss angegeben werden
            fr | ne figure pas au catalogue | doit avoir une valeur
            es | no figura en el catálogo   | debe tener un valor
            en | is not in the catalogue    | must have a value
            """)
    void theApplicationsOwnMessagesFollowTheLanguage(String language, String sku, String price) throws Exception {
        assertThat(client.post("api/orders", CUSTOMER + line(0, "X", "1", ""), "Accept-Language", language)
                        .errors())
                .containsExactlyInAnyOrder("lines[0].sku: " + sku, "lines[0].price: " + price);
    }

    @Test
    void aGermanPointGroupsThousandsInTheQuantityToo() throws Exception {
        Answer answer = client.post("api/orders", CUSTOMER + line(0, "TEA-1", "1.000", "18"), "Accept-Language", "de");
        assertThat(answer.json().asJsonObject().getValue("/lines/0/qty")).hasToString("1000");
    }

    @Test
    void anOrderNeedsALine() throws Exception {
        assertThat(client.post("api/orders", CUSTOMER).errors()).containsExactly("lines: must have from 1 to 20 lines");
    }

    @Test
    void onlyTheLatestOrdersAreKept() throws Exception {
        for (int i = 0; i < 201; i++) {
            client.post("api/orders", CUSTOMER + line(0, "TEA-1", "1", "18.50"));
        }
        assertThat(client.get("api/orders").ids()).hasSize(200).doesNotHaveDuplicates();
        assertThat(client.get("api/orders/1").status()).isEqualTo(404);
    }

    private static String line(int index, String sku, String qty, String price) {
        String line = "&lines[" + index + "].";
        return line + "sku=" + sku + line + "qty=" + qty + line + "price="
                + URLEncoder.encode(price, StandardCharsets.UTF_8);
    }
}
