package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typebridge.format.NumberFormat;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON as the value of a name that stands for an object, a map, or a list of those. */
class JsonValuesTest {

    record Filter(
            String q,
            @JsonProperty("min_price") BigDecimal min,
            int size,
            List<String> tags,
            @NotBound String role,
            LocalDate due,
            Map<String, Object> more) {}

    record Only(String q) {}

    record Query(Filter filter, Map<String, Integer> counts, List<Filter> any, Only only, String text) {}

    @Test
    void anObjectGoesThroughThePlan() {
        Filter filter = bound("""
                filter={"q":"t\\u00e9a \\"x\\"", "min_price":1.250, "size":2, "tags":["a,b","c"], "role":"admin",
                "due":"2024-01-02", "more":{"n":1,"f":[true,null,0.5]}, "other":[]}""", Query.class).filter();
        assertThat(filter)
                .isEqualTo(new Filter(
                        "téa \"x\"",
                        new BigDecimal("1.250"),
                        2,
                        List.of("a,b", "c"),
                        null,
                        LocalDate.of(2024, 1, 2),
                        Map.of("n", 1L, "f", Arrays.asList(true, null, new BigDecimal("0.5")))));
    }

    @Test
    void onlyAndStrictHold() {
        Map<String, List<String>> sent = form("filter={\"q\":\"a\",\"size\":2}");
        assertThat(BINDER.only("filter.q")
                        .bind(sent, Query.class)
                        .value()
                        .filter()
                        .size())
                .isZero();
        assertThat(errors(BINDER.only("filter.q").strict().bind(sent, Query.class)))
                .containsExactly("filter.size:unknown");
    }

    record Price(@NumberFormat(pattern = "#,##0.000") BigDecimal amount, int count) {}

    record Offer(Price price) {}

    @Test
    void aNumberIsNotReadInTheClientsLocale() {
        assertThat(BINDER.withLocale(Locale.GERMANY)
                        .bind(form("price={\"amount\":1.234}"), Offer.class)
                        .value()
                        .price()
                        .amount())
                .isEqualTo("1.234");
    }

    @Test
    void mapsAndListsAreReadAndTextStaysText() {
        Query query = bound(
                "counts={\"a.b\":1}&any={\"q\":\"a\"}&any=[{\"q\":\"b\"},{}]&only={\"q\":\"c\"}&text={\"q\":1}",
                Query.class);
        assertThat(query.counts()).isEqualTo(Map.of("a.b", 1));
        assertThat(query.any()).extracting(Filter::q).containsExactly("a", "b", null);
        assertThat(query.only()).isEqualTo(new Only("c"));
        assertThat(query.text()).isEqualTo("{\"q\":1}");
        assertThat(bound("only={\"x\":1}", Query.class).only()).isEqualTo(new Only("{\"x\":1}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            filter={"q":"a"                   | filter:invalid
            filter={"q":"a",}                 | filter:invalid
            filter={"q":"a"} x                | filter:invalid
            filter={q:1}                      | filter:invalid
            filter={"size":01}                | filter:invalid
            filter={"q":"\\x"}              | filter:invalid
            counts={"a":                      | counts:invalid
            filter={"size":1.5}               | filter.size:lossy
            filter={"size":1e9999999999}      | filter.size:limit
            filter={"size":null}              | filter.size:required
            filter={"size":1,"size":2}        | filter.size:ambiguous
            filter={"size":1}&filter.size=2   | filter.size:ambiguous
            filter={"q":{"a":1}}              | filter.q:invalid
            filter={"q":["a"]}                | filter.q:invalid
            filter={"due":"soon"}             | filter.due:invalid
            any=[{},{"min_price":true}]       | any[1].min_price:invalid
            """)
    void aMistakeIsNamed(String query, String error) {
        assertThat(errors(query, Query.class)).containsExactly(error);
    }

    @Test
    void nullIsNoItemAndNoEntry() {
        Query query = bound(
                "counts={\"a\":null,\"b\":1}&any=[null,{\"tags\":[null,\"a\"]}]&only={\"q\":\"a\",\"z\":1}",
                Query.class);
        assertThat(query.counts()).isEqualTo(Map.of("b", 1));
        assertThat(query.any()).extracting(Filter::tags).containsExactly(List.of("a"));
        assertThat(query.only()).isEqualTo(new Only("a"));
    }

    @Test
    void theLimitsHold() {
        assertThat(errors("filter={\"more\":" + "[".repeat(100_000), Query.class))
                .containsExactly("filter:limit");
        assertThat(errors("filter={\"tags\":[" + "1,".repeat(10_000) + "1]}", Query.class))
                .containsExactly("filter:limit");
    }
}
