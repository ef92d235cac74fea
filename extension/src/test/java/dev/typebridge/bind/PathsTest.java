package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {

    record Address(String city, Integer zip) {}

    record Line(int qty, String sku) {}

    record Order(Address address, List<Line> lines, Map<String, String> notes, List<Integer> ids, Integer limit) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            address.city=Oslo                         | address=Address[city=Oslo, zip=null]
            address[city]=Oslo&address.zip=1          | address=Address[city=Oslo, zip=1]
            limit=1                                   | address=null, lines=[], notes={}, ids=[]
            address.bogus=1&lines[0].bogus=1          | address=null, lines=[]
            address=                                  | address=null
            lines[2].qty=3&lines[0].qty=2             | lines=[Line[qty=2, sku=null], Line[qty=3, sku=null]]
            lines[10].qty=3&lines[9].qty=2            | lines=[Line[qty=2, sku=null], Line[qty=3, sku=null]]
            lines[2000000000].qty=1                   | lines=[Line[qty=1, sku=null]]
            lines.0.qty=1&lines[0][sku]=a             | lines=[Line[qty=1, sku=a]]
            lines[].qty=1&lines[].sku=a               | lines=[Line[qty=1, sku=a]]
            notes[a.b]=x                              | notes={a.b=x}
            notes.a.b=x                               | notes={a.b=x}
            notes['a]b']=x&notes["c""d"]=y            | notes={a]b=x, c"d=y}
            notes[it's]=x                             | notes={it's=x}
            ids=1,2&ids=3                             | ids=[1, 2, 3]
            ids[]=1&ids[]=2&ids[0]=0                  | ids=[0, 1, 2]
            ids[0]=1&ids[1]=&ids[2]=3                 | ids=[1, 3]
            limit=1&limit=01&limit=                   | limit=1
            limit.x=1&Limit=2&[=3&limit[0]=4          | limit=null
            """)
    void namesSelectWithinTheTarget(String query, String expected) {
        assertThat(bound(query, Order.class).toString()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines[-1].qty=1                           | lines[-1].qty:invalid
            lines[x].qty=1                            | lines[x].qty:invalid
            lines[0.qty=1                             | lines[0.qty:invalid
            lines[0]qty=1                             | lines[0]qty:invalid
            lines[99999999999999999999].qty=1         | lines[99999999999999999999].qty:invalid
            address..city=a                           | address..city:invalid
            notes[]=a                                 | notes[]:invalid
            address=Oslo                              | address:invalid
            address[zip]=x                            | address[zip]:invalid
            lines[0].qty=x&lines[7].qty=y&limit=z     | lines[0].qty:invalid lines[7].qty:invalid limit:invalid
            lines[0].qty=                             | lines[0].qty:required
            ids=1,x&ids=y                             | ids[1]:invalid ids[2]:invalid
            limit=1&limit=2                           | limit:ambiguous
            address.city=a&address[city]=b            | address.city:ambiguous
            ids=1&ids[0]=2                            | ids:ambiguous
            lines[].qty=1&lines[].qty=2               | lines[].qty:ambiguous
            """)
    void eachMistakeIsReportedUnderTheNameThatWasSent(String query, String expected) {
        assertThat(errors(query, Order.class)).containsExactly(expected.split(" "));
    }

    @Test
    void valuesMayBeNestedMapsListsArraysOrTypedObjects() {
        Map<String, Object> values = Map.of(
                "address", Map.of("city", "Oslo", "zip", 150L),
                "lines", List.of(Map.of("qty", "2"), new Line(3, "b")),
                "notes", Map.of("a.b[0]", "x"),
                "ids", Arrays.asList(1, "2", null),
                "limit", new String[] {"7"});

        assertThat(BINDER.bind(values, Order.class).value())
                .isEqualTo(new Order(
                        new Address("Oslo", 150),
                        List.of(new Line(2, null), new Line(3, "b")),
                        Map.of("a.b[0]", "x"),
                        Arrays.asList(1, 2, null),
                        7));
    }

    @Test
    void aTypedValueOfTheWrongKindIsBadInput() {
        Map<String, Object> values =
                Map.of("address", true, "lines", List.of(Map.of("qty", 1.5)), "limit", Map.of("a", 1, "b", 2));

        assertThat(errors(BINDER.bind(values, Order.class)))
                .containsExactly("address:invalid", "lines[0].qty:lossy", "limit:invalid");
    }

    @Test
    void aPrefixLeavesOtherNamesAlone() {
        Binder binder = BINDER.withPrefix("to").strict();

        assertThat(binder.bind(form("to.city=Rome&to[zip]=1&city=Oslo&total=3"), Address.class)
                        .value())
                .isEqualTo(new Address("Rome", 1));
        assertThat(errors(binder.bind(form("to.zip=x&to.town=y"), Address.class)))
                .containsExactly("to.town:unknown", "to.zip:invalid");
    }

    @Test
    void strictBindingSuggestsTheNearestName() {
        BindingResult<Order> result = BINDER.strict().bind(form("limt=5&address.ctiy=a&zzz=1"), Order.class);

        assertThat(result.errors())
                .containsExactly(
                        new FieldError("limt", "unknown", "is not a known field; did you mean limit?", "5"),
                        new FieldError("address.ctiy", "unknown", "is not a known field; did you mean city?", "a"),
                        new FieldError("zzz", "unknown", "is not a known field", "1"));
    }

    @Test
    void theRootMayBeAListOrAMap() {
        assertThat(BINDER.bind(form("[1].qty=2&0.qty=1&page=3"), new TypeRef<List<Line>>() {})
                        .value())
                .containsExactly(new Line(1, null), new Line(2, null));
        assertThat(BINDER.bind(form("a.b=1&c[0]=2&_d=3"), new TypeRef<Map<String, Integer>>() {})
                        .value())
                .isEqualTo(Map.of("a.b", 1, "c[0]", 2, "_d", 3));
    }

    @Test
    void theResultGivesBackWhatWasSentInAnySpelling() {
        BindingResult<Order> result = BINDER.bind(form("address[zip]= x&ids=1&ids=2&lines[4].sku=a"), Order.class);

        assertThat(result.text("address.zip")).isEqualTo(" x");
        assertThat(result.text("lines[4].sku")).isEqualTo("a");
        assertThat(result.texts("ids")).containsExactly("1", "2");
        assertThat(result.text("limit")).isEmpty();
        assertThat(result.text("no.such[")).isEmpty();
        assertThat(result.errors("address[zip]")).hasSize(1);
    }

    @Test
    void theValueOfAFailedBindingThrowsWithoutShowingTheInput() {
        assertThatThrownBy(() -> bound("limit=secret", Order.class))
                .isInstanceOfSatisfying(
                        ConversionException.class, e -> assertThat(e.path()).isEqualTo("limit"))
                .hasMessageContaining("limit")
                .hasMessageNotContaining("secret");
    }

    @Test
    void anErrorPrintsWithoutTheInput() {
        assertThat(BINDER.bind(Map.of("limit", "secret"), Order.class).errors())
                .singleElement()
                .asString()
                .contains("limit")
                .doesNotContain("secret");
    }

    @Test
    void messagesAreInTheLocaleOfTheBinder() {
        assertThat(BINDER.withLocale(Locale.GERMAN)
                        .bind(form("limit=1&limit=2"), Order.class)
                        .errors())
                .extracting(FieldError::message)
                .containsExactly("wurde mit verschiedenen Werten gesendet; senden Sie nur einen");
    }
}
