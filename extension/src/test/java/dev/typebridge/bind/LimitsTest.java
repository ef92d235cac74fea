package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {

    record Node(
            Node next, Integer value, List<Node> children, List<Integer> ids, Map<String, String> notes, Object any) {}

    private static final Binder SMALL = Binder.of(Converters.builder()
            .setting("limits.items", "2")
            .setting("limits.keys", "5")
            .setting("limits.errors", "2")
            .setting("limits.name", "20")
            .build());

    @Test
    void objectsNestUpToTheLimit() {
        assertThat(errors("next.".repeat(32) + "value=1", Node.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', next., value", "'', next., ''", "'', children[0]., value", "any., a., b"})
    void deeperNestingIsRefusedByTheNameOfItsLimit(String start, String repeated, String end) {
        assertThat(BINDER.bind(form(start + repeated.repeat(33) + end + "=1"), Node.class)
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.code() + error.message())
                        .startsWith("limit")
                        .contains("limits.depth"));
    }

    @Test
    void aMapThatContainsItselfEndsAtTheLimit() {
        Map<String, Object> loop = new HashMap<>();
        loop.put("next", loop);
        loop.put("children", List.of(loop, loop));

        assertThat(errors(BINDER.bind(loop, Node.class))).isNotEmpty().allMatch(error -> error.endsWith(":limit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ids=1&ids=2&ids=3                   | limits.items
            ids=1,2,3                           | limits.items
            ids[]=1&ids[]=2&ids[]=3             | limits.items
            ids[1]=1&ids[2]=2&ids[3]=3          | limits.items
            notes.a=1&notes.b=2&notes.c=3       | limits.items
            value=x&b=1&c=1&d=1&e=1&f=1         | limits.keys
            notes.abcdefghijklmnopqrstuvwxyz=1  | limits.name
            """)
    void eachLimitGivesOneErrorThatNamesIt(String query, String limit) {
        assertThat(SMALL.bind(form(query), Node.class).errors())
                .singleElement()
                .satisfies(error -> assertThat(error.code() + error.message())
                        .startsWith("limit")
                        .contains(limit));
    }

    @Test
    void errorsBeyondTheLimitAreCounted() {
        BindingResult<Node> result = SMALL.bind(form("value=x&ids=a,b&next.value=y&next.ids=z"), Node.class);

        assertThat(result.errors()).hasSize(2);
        assertThat(result.unlistedErrors()).isEqualTo(3);
    }

    @Test
    void asManyKeysAsTheLimitAllowsAreBound() {
        Map<String, String> values = IntStream.range(0, 10_000)
                .boxed()
                .collect(Collectors.toMap(i -> "children[" + i * 1000L + "].value", String::valueOf));

        assertThat(BINDER.bind(values, Node.class).value().children().stream()
                        .map(Node::value)
                        .toList())
                .isEqualTo(IntStream.range(0, 10_000).boxed().toList());
    }

    @Property(seed = "4", tries = 2000)
    void noNameRaisesAnException(@ForAll("names") List<String> names) {
        Map<String, String> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(name, "1"));
        BindingResult<Node> result = BINDER.strict().bind(values, Node.class);

        assertThat(result.hasErrors() || result.value() != null).isTrue();
        names.forEach(name -> assertThat(result.text(name)).matches("[1,]*"));
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.of(
                        "next",
                        "value",
                        "children",
                        "ids",
                        "notes",
                        "any",
                        ".",
                        ".",
                        "[",
                        "]",
                        "[]",
                        "[0]",
                        "[1]",
                        "'",
                        "\"",
                        "_",
                        "!",
                        "-")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts))
                .list()
                .ofMaxSize(6);
    }
}
