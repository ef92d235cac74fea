package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.DefaultValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {

    record Line(String sku, @Max(9) int qty, BigDecimal price, LocalDate day) {}

    record Wide(
            int n,
            List<String> a,
            Set<String> b,
            Map<String, String> c,
            List<Long> d,
            @DefaultValue("1,2,3,4,5,6") List<Integer> e) {}

    public record Sku(String text) {
        public Sku {
            text = "S-" + Integer.parseInt(text);
        }
    }

    record Everything(
            Everything next,
            Map<String, Object> any,
            Map<String, List<Integer>> ids,
            Map<String, Integer> single,
            Map<String, @Delimiter(";") List<List<Integer>>> grids,
            Map<String, @Delimiter(",") List<String>> texts,
            Map<String, List<@Max(1) Integer>> small,
            List<BigInteger> wholes,
            List<BigDecimal> decimals,
            List<@NumberFormat(style = NumberFormat.Style.CURRENCY, locale = "en-US") BigDecimal> money,
            List<Pattern> patterns,
            List<Properties> properties,
            List<URI> uris,
            List<URL> urls,
            List<Locale> locales,
            List<DayOfWeek> weekdays,
            List<Character> letters,
            List<Duration> durations,
            Map<String, List<LocalDate>> days,
            Map<String, List<Sku>> skus,
            Map<String, ZoneId> zones,
            List<Wide> wide,
            List<@Valid Line> lines) {}

    record Two(List<Integer> a, List<Integer> b) {}

    public static final class Profile {
        public String name = "before";
        public List<@Max(1) Integer> ids = List.of(1);
    }

    private static final String ACCENTS = "a" + "\u0301\u0316".repeat(2_000);

    private static Binder within(int values) {
        return Binder.of(Converters.builder()
                .setting("limits.values", String.valueOf(values))
                .build());
    }

    private static Map<String, Object> fields(int count, String name, Object value) {
        return fields(count, name::formatted, value);
    }

    private static Map<String, Object> fields(int count, IntFunction<String> name, Object value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(i -> fields.put(name.apply(i), value));
        return fields;
    }

    private static Map<String, Object> repeated(int count, String name, String value) {
        return Map.of(name, Collections.nCopies(count, value));
    }

    private static String list(String item) {
        return String.join(",", Collections.nCopies(10_000, item));
    }

    static Stream<Arguments> costly() {
        return Stream.of(
                argumentSet("deep names", fields(9_990, "any.k%d" + ".a".repeat(29), "1")),
                argumentSet("deep markers", fields(9_990, "_any.k%d" + ".a".repeat(29), "on")),
                argumentSet("unknown names", fields(9_990, "any.k%d" + ".a".repeat(28) + "[", "1")),
                argumentSet("many lists", fields(11, "ids.k%d", list("1"))),
                argumentSet("many lists of bad items", fields(11, "ids.k%d", list("x"))),
                argumentSet("many lists that are too long", fields(11, "ids.k%d", list("1") + ",1")),
                argumentSet("blank items", fields(1, "ids.k%d", ",".repeat(200_000))),
                argumentSet("repeated values", fields(11, "ids.k%d", Collections.nCopies(10_000, "1"))),
                argumentSet("one value repeated", fields(11, "single.k%d", Collections.nCopies(10_000, "1"))),
                argumentSet("nested lists", fields(1, "grids.k%d", (list("1") + ";").repeat(11))),
                argumentSet("long strings", fields(15, "texts.k%d", ("s".repeat(1_000) + ",").repeat(1_000))),
                argumentSet("huge exponents", repeated(5_000, "wholes", "1e999")),
                argumentSet("many digits", repeated(5_000, "decimals", "9".repeat(1_000))),
                argumentSet("money with an exponent", repeated(5_000, "money", "$1E999")),
                argumentSet("long patterns", repeated(20, "patterns", "a".repeat(4_000))),
                argumentSet("short patterns", repeated(10_000, "patterns", "[a][b][c][d]")),
                argumentSet("properties", repeated(10_000, "properties", "a\nb\nc\nd\ne\nf\ng\nh\ni\nj")),
                argumentSet("long addresses", repeated(1_000, "uris", "a".repeat(4_000))),
                argumentSet("unknown protocols", repeated(10_000, "urls", "zz:x")),
                argumentSet("long locales", repeated(500, "locales", "de" + "-abcde".repeat(600))),
                argumentSet("accents in a name", repeated(10, "weekdays", ACCENTS)),
                argumentSet("accents on a letter", repeated(10, "letters", ACCENTS)),
                argumentSet("long durations", repeated(500, "durations", "1s".repeat(2_000))),
                argumentSet("lenient dates", fields(3, "days.k%d", list("9 March 2024"))),
                argumentSet("an application's exceptions", fields(2, "skus.k%d", Collections.nCopies(10_000, "x"))),
                argumentSet("absent containers and defaults", fields(9_990, "wide[%d].n", "1")),
                argumentSet("violations", fields(3, "small.k%d", list("2"))));
    }

    @ParameterizedTest
    @MethodSource("costly")
    void costlyInputGetsOneErrorThatNamesTheSetting(Map<String, Object> values) {
        BindingResult<Everything> result = BINDER.bind(values, Everything.class);

        assertThat(errors(result)).containsExactly(":limit");
        assertThat(result.errors().get(0).message()).contains("100000", "limits.values");
        assertThat(result.unlistedErrors()).isZero();
    }

    @Test
    void aLargeOrderIsUntouched() {
        Map<String, Object> values = fields(2_000, "lines[%d].sku", "TEA-1");
        values.putAll(fields(2_000, "lines[%d].qty", "2"));
        values.putAll(fields(2_000, "lines[%d].price", "19.99"));
        values.putAll(fields(2_000, "lines[%d].day", "9 March 2024"));
        values.put("ids.all", list("1234567"));
        values.put("decimals", list("1234.56"));
        values.put("uris", Collections.nCopies(2_000, "https://example.org/" + "path/".repeat(20)));
        values.putAll(repeated(50, "patterns", "^[A-Z]{3}-\\d{1,6}(?:/[a-z]+)?$"));

        Everything bound = BINDER.bind(values, Everything.class).value();

        assertThat(bound.lines())
                .hasSize(2_000)
                .containsOnly(new Line("TEA-1", 2, new BigDecimal("19.99"), LocalDate.of(2024, 3, 9)));
        assertThat(bound.ids().get("all")).hasSize(10_000);
        assertThat(bound.decimals()).hasSize(10_000);
        assertThat(bound.patterns()).hasSize(50);
    }

    static Stream<Arguments> manyErrors() {
        return Stream.of(
                argumentSet("items", 50_000, fields(5, "ids.k%d", list("x"))),
                argumentSet("nested items", 30_000, fields(1, "grids.k%d", (list("x") + ";").repeat(3))),
                argumentSet("zones", 9_990, fields(9_990, "zones.k%d", "Europe/Berlim")),
                argumentSet("violations", 10_000, fields(1, "small.k%d", list("2"))));
    }

    @ParameterizedTest
    @MethodSource("manyErrors")
    void withinTheBudgetEveryErrorIsCounted(int count, Map<String, Object> values) {
        BindingResult<Everything> result = BINDER.bind(values, Everything.class);

        assertThat(errors(result)).hasSize(100).doesNotHaveDuplicates().noneMatch(error -> error.endsWith(":limit"));
        assertThat(result.unlistedErrors()).isEqualTo(count - 100);
    }

    @Test
    void aValidatorsErrorsBeyondTheLimitAreCounted() {
        BindingResult<Everything> result = BINDER.withValidator(
                        Line.class, (line, found) -> found.reject("sku", "gone", "is gone"))
                .bind(fields(500, "lines[%d].qty", "10"), Everything.class);

        assertThat(errors(result)).hasSize(100).allMatch(error -> error.endsWith(":Max"));
        assertThat(result.unlistedErrors()).isEqualTo(900);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1,2,3&b=4,5         | 7
            a=1&a=2&a=3&b=4&b=5   | 7
            a[0]=1&a[1]=2&b[0]=3  | 5
            a=1, 2, 3             | 5
            """)
    void eachValueAndContainerCostsOne(String query, int cost) {
        Binder enough = within(cost);

        assertThat(errors(enough.bind(form(query), Two.class))).isEmpty();
        assertThat(errors(enough.bind(form(query), Two.class)))
                .as("the next binding")
                .isEmpty();
        assertThat(errors(within(cost - 1).bind(form(query), Two.class))).containsExactly(":limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr", "zh"})
    void theRefusalIsTranslated(String language) {
        Binder binder = within(1).withLocale(Locale.forLanguageTag(language));

        assertThat(binder.bind(form("a=1,2"), Two.class).errors().get(0).message())
                .contains("limits.values")
                .doesNotContain("must");
    }

    @Test
    void whatWasSentCanStillBeAskedFor() {
        BindingResult<Line> result = within(1).bind(form("sku=A&qty=1"), Line.class);

        assertThat(errors(result)).containsExactly(":limit");
        assertThat(result.text("sku")).isEqualTo("A");
    }

    @Test
    void anExistingObjectIsPutBackWhenItsViolationsOverspend() {
        Profile profile = new Profile();

        assertThat(errors(within(10).bindOnto(form("name=after&ids=2,2,2"), profile)))
                .containsExactly(":limit");
        assertThat(profile.name).isEqualTo("before");
        assertThat(profile.ids).containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConverterCannotHideThatItOverspent(boolean wraps) {
        Binder binder = Binder.of(Converters.builder()
                .setting("limits.values", "5")
                .add(String.class, Integer.class, text -> {
                    try {
                        return Converters.defaults().convert(list("1"), int[].class).length;
                    } catch (RuntimeException e) {
                        if (wraps) {
                            throw new IllegalStateException(e);
                        }
                        return 0;
                    }
                })
                .build());

        assertThat(errors(binder.bind(form("a=1&b=2"), Two.class))).containsExactly(":limit");
    }

    @Test
    void theBudgetLeavesTheThreadHoweverTheBindingEnds() {
        Binder failing = within(5).withValidator(Two.class, (two, found) -> {
            throw new AssertionError("from the validator");
        });

        assertThatThrownBy(() -> failing.bind(form("a=1"), Two.class)).hasMessage("from the validator");
        assertThat(Converters.defaults().convert(list("1"), int[].class)).hasSize(10_000);
        assertThat(errors(within(5).bind(form("a=" + list("1")), Two.class))).containsExactly(":limit");
        assertThat(Converters.defaults().convert(list("1"), int[].class)).hasSize(10_000);
    }

    @Test
    void aPlainConversionHasNoBudget() {
        Converters converters =
                Converters.builder().setting("limits.values", "1").build();

        assertThat(converters.convert("1e999,2e999", new TypeRef<List<BigInteger>>() {}))
                .hasSize(2);
        assertThat(converters.convert(Map.of("a", "1,2", "b", "3"), Two.class))
                .isEqualTo(new Two(List.of(1, 2), List.of(3)));
        assertThatThrownBy(() -> converters.convert(list("x"), int[].class)).hasMessageEndingWith("(and 9999 more)");
    }
}
