package dev.typebridge.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.cdi.App;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.jpa.Shop.Bin;
import dev.typebridge.jpa.Shop.Depot;
import dev.typebridge.jpa.Shop.Faulty;
import dev.typebridge.jpa.Shop.Gauge;
import dev.typebridge.jpa.Shop.Holiday;
import dev.typebridge.jpa.Shop.Order;
import dev.typebridge.jpa.Shop.Place;
import dev.typebridge.jpa.Shop.Rush;
import dev.typebridge.jpa.Shop.Stranger;
import dev.typebridge.jpa.Shop.Tag;
import dev.typebridge.jpa.Shop.Ticket;
import dev.typebridge.rest.Lookup;
import jakarta.persistence.EntityManager;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {

    @Lookup
    @Retention(RetentionPolicy.RUNTIME)
    @interface Stored {}

    static class Form {
        public @Lookup Order order;
        public @Lookup Rush rush;
        public @Stored Order meta;
        public @Lookup Optional<Order> optional;
        public @Lookup List<Order> list;
        public Set<@Lookup Order> set;
        public @Lookup Optional<List<Order>> maybe;
        public @Lookup @Delimiter(";") List<Order> delimited;
        public @Lookup Map<String, Order> map;
        public @Lookup @DateTimeFormat(pattern = "dd.MM.yyyy") List<Holiday> holidays;
        public @Lookup Tag tag;
        public @Lookup List<Tag> tags;
        public @Lookup List<Depot> depots;
        public @Lookup List<Gauge> gauges;
        public @Lookup Ticket ticket;
        public @Lookup List<Ticket> tickets;
        public @Lookup Faulty faulty;
        public @Lookup List<Faulty> faulties;
        public @Lookup Bin bin;
        public @Lookup List<Bin> bins;
    }

    static class Converting {
        @Converts
        Place place(String text) {
            return new Place(text.charAt(0) - '0', text.charAt(1) - '0');
        }

        @Converts
        Tag unannotated(String text) {
            return new Tag();
        }
    }

    private static App app;

    @BeforeAll
    static void start() {
        assertThat(Shop.DATABASE.isOpen()).isTrue();
        app = App.of(Shop.PerRequest.class, Converting.class)
                .withFile("TypebridgeMessages.properties", "not-found.Order=is no order")
                .start();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static BindingResult<Form> bind(String name, Object value) {
        Shop.STATEMENTS.clear();
        return app.inRequest(() -> app.get(Binder.class).bind(Map.of(name, value), Form.class));
    }

    @ParameterizedTest(name = "{0}={1} gives {2} in {3} queries")
    @CsvSource(delimiter = '|', textBlock = """
            order     | 7          | Order 7                                  | 1
            order     | 2000       | Rush 2000                                | 1
            order     | 9999       | order/not-found                          | 1
            order     | x          | order/invalid                            | 0
            order     | ' '        | null                                     | 0
            rush      | 7          | rush/not-found                           | 1
            meta      | 7          | Order 7                                  | 1
            optional  | 7          | Optional[Order 7]                        | 1
            optional  | ' '        | Optional.empty                           | 0
            optional  | 9999       | optional/not-found                       | 1
            list      | 3,1&2,3    | [Order 3, Order 1, Order 2, Order 3]     | 1
            list      | ' '        | []                                       | 0
            list      | 1,9999&x,0 | list[1]/not-found list[2]/invalid list[3]/not-found | 1
            set       | 3,1,3      | [Order 3, Order 1]                       | 1
            maybe     | 2&1        | Optional[[Order 2, Order 1]]             | 1
            delimited | 2;1        | [Order 2, Order 1]                       | 1
            map[a]    | 2          | {a=Order 2}                              | 1
            holidays  | 25.12.2024 | [Holiday 2024-12-25]                     | 1
            tag       | red        | Tag red                                  | 1
            tag       | ' '        | null                                     | 0
            tags      | a,b&red    | [Tag a,b, Tag red]                       | 1
            tag       | RED        | Tag red                                  | 1
            tags      | RED        | [Tag red]                                | 1
            tags      | red&RED    | [Tag red, Tag red]                       | 2
            tags      | A,B&RED    | [Tag a,b, Tag red]                       | 3
            tags      | x&y&z      | tags[0]/not-found tags[1]/not-found tags[2]/not-found | 1
            tags      | red&x&y&z  | tags[1]/not-found tags[2]/not-found tags[3]/not-found | 2
            depots    | SW&N       | [Depot 'SW  ', Depot 'N   ']             | 1
            depots    | SW&E       | depots[1]/not-found                      | 3
            gauges    | 1.5&2&1.50 | [Gauge 1.50, Gauge 2.00, Gauge 1.50]     | 1
            gauges    | 1.501&2    | gauges[0]/not-found                      | 1
            bin       | 12         | Bin 12                                   | 1
            bins      | 34&12&56   | bins[2]/not-found                        | 3
            """)
    void findsEntitiesByTheirIds(String name, String sent, String expected, int queries) throws Exception {
        BindingResult<Form> result = bind(name, List.of(sent.split("&")));

        assertThat(
                        result.hasErrors()
                                ? result.errors().stream()
                                        .map(error -> error.path() + "/" + error.code())
                                        .collect(Collectors.joining(" "))
                                : String.valueOf(Form.class
                                        .getField(name.replace("[a]", ""))
                                        .get(result.value())))
                .isEqualTo(expected);
        assertThat(Shop.STATEMENTS).hasSize(queries);
    }

    @Test
    void aLongListTakesAQueryForEachThousand() {
        List<String> ids =
                IntStream.rangeClosed(1, 1500).mapToObj(String::valueOf).toList();

        assertThat(bind("list", ids).value().list).hasSize(1500).last().hasToString("Order 1500");
        assertThat(Shop.STATEMENTS).hasSize(2);
    }

    @Test
    void anArrayIsFilledInOneQuery() {
        Shop.STATEMENTS.clear();

        assertThat(app.inRequest(() -> app.get(Converters.class).convert("2,1", new TypeRef<@Lookup Order[]>() {})))
                .extracting(Order::toString)
                .containsExactly("Order 2", "Order 1");
        assertThat(Shop.STATEMENTS).hasSize(1);
    }

    @Test
    void anIdMayBeANumberAlready() {
        assertThat(bind("order", 7).value().order).hasToString("Order 7");
    }

    @Test
    void noNameReachesIntoTheEntity() {
        assertThat(bind("order.credit", "9").errors())
                .extracting(FieldError::path)
                .containsExactly("order.credit");
    }

    @Test
    void theApplicationCanRewordEachMissingId() {
        assertThat(bind("list", "0,9999").errors())
                .extracting(FieldError::message)
                .containsExactly("is no order", "is no order");
    }

    @Test
    void anEntityIsTheRequestsOwnAndPrintsAsItsId() {
        Converters converters = app.get(Converters.class);
        TypeRef<List<Order>> orders = new TypeRef<@Lookup List<Order>>() {};

        String printed = app.inRequest(() -> {
            List<Order> found = converters.convert("2,1", orders);
            assertThat(app.get(EntityManager.class).contains(found.get(0))).isTrue();
            return converters.print(found, orders);
        });

        assertThat(printed).isEqualTo("2,1");
    }

    @Test
    void eachSpellingOfAnIdGivesTheSameInstance() {
        Converters converters = app.get(Converters.class);
        TypeRef<Tag> tag = new TypeRef<@Lookup Tag>() {};

        assertThat(app.inRequest(() -> List.of(converters.convert("RED", tag), converters.convert("red", tag))))
                .satisfies(found -> assertThat(found.get(0)).isSameAs(found.get(1)));
    }

    @Test
    void aProxyIsFoundAndPrintedByItsId() {
        Converters converters = app.get(Converters.class);
        TypeRef<List<Order>> orders = new TypeRef<@Lookup List<Order>>() {};

        String printed = app.inRequest(() -> {
            Order proxy = app.get(EntityManager.class).getReference(Order.class, 5L);
            return converters.print(List.of(proxy), orders) + " " + converters.convert("5", orders);
        });

        assertThat(printed).isEqualTo("5 [Order 5]");
    }

    @Test
    void nothingIsLookedUpWithoutTheAnnotation() {
        assertThat(app.get(Converters.class).canConvert(String.class, Order.class))
                .isFalse();
    }

    @Test
    void anEntityOfAnotherUnitIsNoBadInput() {
        assertThatThrownBy(() ->
                        app.inRequest(() -> app.get(Converters.class).convert("1", new TypeRef<@Lookup Stranger>() {})))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anIdThatTheColumnCannotHoldIsNotFound() {
        assertThat(bind("ticket", "abc").errors()).extracting(FieldError::code).containsExactly("not-found");
        assertThat(bind("tickets", List.of("7", "abc", "8", "99999999999")).errors())
                .extracting(error -> error.path() + "/" + error.code())
                .containsExactly("tickets[1]/not-found", "tickets[3]/not-found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"faulty", "faulties"})
    void aRowThatCannotBeReadDoesNotPassForAMissingOne(String name) {
        assertThatThrownBy(() -> bind(name, "1")).hasStackTraceContaining("Division by zero");
    }
}
