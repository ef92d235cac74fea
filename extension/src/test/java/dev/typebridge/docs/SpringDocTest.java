package dev.typebridge.docs;

import static dev.typebridge.Refusals.assertMistake;
import static dev.typebridge.Refusals.refusalOf;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.bind.NotBound;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Formatter;
import jakarta.ws.rs.DefaultValue;
import java.beans.PropertyEditorSupport;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of docs/spring.md. */
class SpringDocTest {

    private final Converters converters = Converters.defaults();
    private final Binder binder = Binder.of(converters);

    @Test
    void aTypeRefTakesThePlaceOfATypeDescriptor() {
        List<Long> ids = converters.convert("1,2", new TypeRef<List<Long>>() {});

        assertThat(ids).containsExactly(1L, 2L);
    }

    @Test
    void aPairIsResolvedOnce() {
        Converter<String, UUID> uuids = converters.converter(TypeRef.of(String.class), TypeRef.of(UUID.class));

        assertThat(uuids.convert("00000000-0000-0001-0000-000000000002")).isEqualTo(new UUID(1, 2));
    }

    @Test
    void whatWouldBeLostIsRefused() {
        assertThat(refusalOf(() -> converters.convert(3.99, Integer.class)).code())
                .isEqualTo("lossy");
        assertThat(refusalOf(() -> converters.convert(List.of(1, 2), Integer.class))
                        .code())
                .isEqualTo("lossy");
        assertThat(refusalOf(() -> converters.convert(Map.of("1", "a", "01", "b"), new TypeRef<Map<Long, String>>() {}))
                        .code())
                .isEqualTo("lossy");
    }

    @Test
    void aMomentIsTruncatedBeforeItBecomesADate() {
        Instant precise = Instant.ofEpochSecond(1, 1_001_000);

        assertThat(refusalOf(() -> converters.convert(precise, Date.class)).code())
                .isEqualTo("lossy");
        assertThat(converters.convert(precise.truncatedTo(ChronoUnit.MILLIS), Date.class))
                .isEqualTo(new Date(1001));
    }

    record Fallbacks(
            @DateTimeFormat(pattern = {"dd.MM.yyyy", "yyyy/MM/dd"})
            LocalDate second,

            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE, pattern = "yyyy/MM/dd")
            LocalDate iso,

            @DateTimeFormat(style = "M-", locale = "de", pattern = "yyyy/MM/dd")
            LocalDate style) {}

    @Test
    void fallbackPatternsAreReadAndDoNotPrint() {
        Fallbacks bound = bind(binder, "second=2024/03/09&iso=2024/03/09&style=2024/03/09", Fallbacks.class)
                .value();

        assertThat(binder.flatten(bound))
                .isEqualTo(Map.of("second", "09.03.2024", "iso", "2024-03-09", "style", "09.03.2024"));
    }

    record Clock(@DateTimeFormat(pattern = "hh:mm") LocalTime time) {}

    @Test
    void aTwelveHourPatternNeedsItsMarker() {
        assertMistake(() -> binder.bind(Map.of(), Clock.class), "HH");
    }

    static class Trimming implements Formatter<String> {
        @Override
        public String parse(String text, Locale locale) {
            return text.strip();
        }

        @Override
        public String print(String text, Locale locale) {
            return text;
        }
    }

    static class TrimmingEditor extends PropertyEditorSupport {
        @Override
        public void setAsText(String text) {
            setValue(text.strip());
        }
    }

    record Search(@DefaultValue("all") String q, String note, List<String> tags, int n) {}

    @Test
    void aFormatterOrAnEditorTrimsEveryString() {
        for (Converters.Builder builder : List.of(
                Converters.builder().add(new Trimming()),
                Converters.builder().add(String.class, new TrimmingEditor()))) {
            Binder trimming = Binder.of(builder.build());

            assertThat(bind(trimming, "q= a &note= b&tags= c, d &tags=e &n=1", Search.class)
                            .value())
                    .isEqualTo(new Search("a", "b", List.of("c, d", "e"), 1));
            assertThat(bind(trimming, "q= &note= ", Search.class).value())
                    .isEqualTo(new Search("all", null, List.of(), 0));
        }
    }

    @Test
    void aBlankStringTakesNoDefaultAndNamesAreCaseSensitive() {
        assertThat(bind(binder, "q=&Note=a", Search.class).value()).isEqualTo(new Search("", null, List.of(), 0));
    }

    record Money(BigDecimal amount, Currency currency) {}

    record Line(Money price, int qty, int discount) {}

    record Order(Money total, List<Line> lines, List<Integer> qty, List<Optional<Integer>> kept) {}

    @Test
    void onlyAdmitsAWholeMemberOrOneOfEachLine() {
        Order order = bind(
                        binder.only("total.*", "lines[*].qty"),
                        "total.amount=9.50&total.currency=EUR&lines[0].qty=1&lines[2].qty=3&lines[2].discount=99&qty=1",
                        Order.class)
                .value();

        assertThat(order.total()).isEqualTo(new Money(new BigDecimal("9.50"), Currency.getInstance("EUR")));
        assertThat(order.lines()).containsExactly(new Line(null, 1, 0), new Line(null, 3, 0));
        assertThat(order.qty()).isEmpty();
        assertMistake(() -> bind(binder.only("*ty"), "qty=1", Order.class), "*ty");
    }

    @Test
    void blankItemsCloseUpUnlessTheyAreOptional() {
        Order order = bind(binder, "qty=1&qty=&qty=3&kept=1&kept=&kept=3", Order.class)
                .value();

        assertThat(order.qty()).containsExactly(1, 3);
        assertThat(order.kept()).containsExactly(Optional.of(1), Optional.empty(), Optional.of(3));
    }

    public static class Listing {
        public int page = 1;
        public List<String> tags = List.of("a", "b");

        @NotBound
        public boolean admin;
    }

    @Test
    void aBeanKeepsItsInitialValueAndLosesItsWholeList() {
        assertThat(bind(binder, "page=", Listing.class).value().page).isEqualTo(1);
        assertThat(binder.bindOnto(Map.of("tags[1]", "x"), new Listing()).value().tags)
                .containsExactly("x");
    }

    @Test
    void aDisallowedFieldIsIgnoredOrUnknown() {
        assertThat(bind(binder, "admin=true", Listing.class).value().admin).isFalse();
        assertThat(bind(binder.strict(), "admin=true", Listing.class).errors())
                .extracting(FieldError::code)
                .containsExactly("unknown");
    }

    private static <T> BindingResult<T> bind(Binder binder, String query, Class<T> type) {
        return binder.bind(
                Stream.of(query.split("&", -1))
                        .map(pair -> pair.split("=", 2))
                        .collect(groupingBy(pair -> pair[0], mapping(pair -> pair[1], toList()))),
                type);
    }
}
