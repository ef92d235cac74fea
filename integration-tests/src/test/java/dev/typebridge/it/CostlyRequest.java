package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests to the {@code budget} application that keep to every limit on a single value, list or form. */
enum CostlyRequest {
    DEEP_NAMES,
    HUGE_NUMBERS,
    MANY_DECIMALS,
    MANY_BAD_ITEMS,
    UNKNOWN_ZONES,
    LONG_PATTERNS,
    EQUAL_HASH_CODES,
    LARGE_ORDER;

    /** How large a form a server lets through. */
    record Size(int fields, int multipartLists) {}

    static final Size FULL = new Size(9_990, 1_000);

    void check(Http http, Size size) {
        int fields = size.fields();
        switch (this) {
            case DEEP_NAMES -> {
                Answer answer = http.form("costly", form(fields, i -> "any.k" + i + ".a".repeat(29) + "=1"));
                if (size.equals(FULL)) {
                    assertOverBudget(answer);
                } else {
                    assertThat(answer.summary()).isEqualTo(String.valueOf(fields));
                }
            }
            case HUGE_NUMBERS ->
                assertOverBudget(http.form("costly", form(34, i -> "wholes.k" + i + "=" + list(10_000, "1e999"))));
            case MANY_DECIMALS -> assertOverBudget(multipart(http, size.multipartLists() / 2, "decimals", "1.5"));
            case MANY_BAD_ITEMS -> assertOverBudget(multipart(http, size.multipartLists(), "ids", "x"));
            case UNKNOWN_ZONES -> {
                String zones = list(FULL.fields() / fields, "Europe/Berlim");
                Answer answer = http.form("costly", form(fields, i -> "zones.k" + i + "=" + zones));
                assertThat(answer.errors())
                        .hasSize(100)
                        .allMatch(error -> error.getString("detail").endsWith("did you mean Europe/Berlin?"));
                assertThat(answer.json().getInt("omitted")).isEqualTo(9_890);
            }
            case LONG_PATTERNS ->
                assertOverBudget(http.form("costly", form(500, i -> "patterns.k" + i + "=" + "a".repeat(4_000))));
            case EQUAL_HASH_CODES -> {
                String form = size.equals(FULL)
                        ? form(fields, i -> "tags[" + i + "].text=" + collidingText(i))
                        : "tags=" + join(9_990, CostlyRequest::collidingText, ",");
                assertThat(http.form("costly", form).summary()).isEqualTo("9990");
            }
            case LARGE_ORDER -> {
                int rows = fields / 5;
                String form = form(
                                rows,
                                i -> "#sku=TEA-1&#qty=2&#price=19.99&#day=2024-03-09".replace("#", "lines[" + i + "]."))
                        + "&patterns.a=%5Cd%2B&ids.all=" + list(10_000, "1234567");
                assertThat(http.form("costly", form).summary()).isEqualTo(String.valueOf(rows + 10_001));
            }
        }
    }

    static void assertOverBudget(Answer answer) {
        assertThat(answer.summary()).matches("400 (\\w+:)?/limit");
        assertThat(answer.detailOf("")).contains("limits.values");
        assertThat(answer.json()).doesNotContainKey("omitted");
    }

    static String list(int count, String item) {
        return String.join(",", Collections.nCopies(count, item));
    }

    /** "Aa" and "BB" have the same hash code. */
    private static String collidingText(int number) {
        return Integer.toBinaryString(number | 1 << 14).replace("0", "Aa").replace("1", "BB");
    }

    private static String form(int count, IntFunction<String> field) {
        return join(count, field, "&");
    }

    private static String join(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static Answer multipart(Http http, int lists, String name, String item) {
        String items = list(10_000, item);
        String parts = join(
                lists,
                i -> "--B\r\nContent-Disposition: form-data; name=\"" + name + ".k" + i + "\"\r\n\r\n" + items + "\r\n",
                "");
        return http.post("costly", "multipart/form-data; boundary=B", parts + "--B--\r\n");
    }
}
