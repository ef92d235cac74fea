package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.format.Formatter;
import dev.typebridge.internal.json.Causes;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What holds for both JSON libraries. */
abstract class BodiesContract {

    static final LocalDate DAY = LocalDate.of(2024, 3, 9);

    /** No library could make one: it has neither accessors nor a public constructor. */
    public static final class Sku {
        private final String code;

        private Sku(String code) {
            this.code = code;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Sku sku && sku.code.equals(code);
        }

        @Override
        public int hashCode() {
            return code.hashCode();
        }
    }

    public enum Size {
        SMALL,
        LARGE
    }

    public record Customer(String name, LocalDate since) {}

    public record Line(Sku sku, int quantity) {}

    public record Order(LocalDate day, List<Line> lines, Size size) {}

    public record Stock(Map<Sku, LocalDate> arrivals, Map<LocalDate, Sku> offers, Map<Size, Integer> sizes) {}

    public record Page<T>(List<T> items) {}

    public record Visit(Customer customer) {}

    public record Plain(boolean flag, Instant moment, String text) {}

    private static <T> Formatter<T> formatter(Function<String, T> parse, Function<T, String> print) {
        return new Formatter<>() {
            @Override
            public T parse(String text, Locale locale) {
                return parse.apply(text);
            }

            @Override
            public String print(T value, Locale locale) {
                return print.apply(value);
            }
        };
    }

    static Sku sku(String text) {
        if (text.equals("down")) {
            throw new IllegalStateException("The catalogue is down");
        }
        if (!text.matches("[A-Z]-\\d")) {
            throw new ConversionException("must look like A-1");
        }
        return new Sku(text);
    }

    final Converters converters = Converters.builder()
            .setting("typebridge.format.date", "dd.MM.yyyy")
            .add(Sku.class, formatter(BodiesContract::sku, sku -> sku.code))
            .add(
                    Size.class,
                    formatter(
                            text -> text.equals("s") ? Size.SMALL : Size.LARGE, size -> size == Size.SMALL ? "s" : "l"))
            .add(Boolean.class, formatter("ja"::equals, flag -> flag ? "ja" : "nein"))
            .add(String.class, Customer.class, name -> new Customer(name, DAY))
            .build();

    abstract String write(Object value) throws Exception;

    abstract <T> T read(String json, Class<T> type) throws Exception;

    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    void assertRoundTrip(Object value, String singleQuoted) throws Exception {
        assertThat(write(value)).isEqualTo(json(singleQuoted));
        assertThat(read(json(singleQuoted), value.getClass())).isEqualTo(value);
    }

    ConversionException refusalOf(String singleQuoted, Class<?> type) {
        return Causes.first(catchThrowable(() -> read(json(singleQuoted), type)), ConversionException.class)
                .orElseThrow();
    }

    @Test
    void formattersAndGlobalPatternsApplyInAndOut() throws Exception {
        assertRoundTrip(
                new Order(DAY, List.of(new Line(sku("A-1"), 2)), Size.SMALL),
                "{'day':'09.03.2024','lines':[{'quantity':2,'sku':'A-1'}],'size':'s'}");
    }

    @Test
    void theyApplyToTheKeysOfMaps() throws Exception {
        assertRoundTrip(
                new Stock(Map.of(sku("A-1"), DAY), Map.of(DAY, sku("B-2")), Map.of(Size.LARGE, 3)),
                "{'arrivals':{'A-1':'09.03.2024'},'offers':{'09.03.2024':'B-2'},'sizes':{'l':3}}");
    }

    @Test
    void theyApplyToADocumentThatIsOneValue() throws Exception {
        assertRoundTrip(sku("A-1"), "'A-1'");
        assertRoundTrip(DAY, "'09.03.2024'");
    }

    @Test
    void theyApplyWhereOnlyTheValueTellsItsType() throws Exception {
        assertThat(write(new Page<>(List.of(sku("A-1"), Map.of("on", DAY), new Line(sku("B-2"), 1)))))
                .isEqualTo(json("{'items':['A-1',{'on':'09.03.2024'},{'quantity':1,'sku':'B-2'}]}"));
    }

    @Test
    void isoIsStillReadAndBlankIsNoValue() throws Exception {
        assertThat(read(json("{'day':'2024-03-09','lines':[{'sku':' ','quantity':1}],'size':null}"), Order.class))
                .isEqualTo(new Order(DAY, List.of(new Line(null, 1)), null));
    }

    @Test
    void otherValuesAreLeftToTheLibrary() throws Exception {
        assertRoundTrip(
                new Plain(true, Instant.EPOCH, "2024-03-09"),
                "{'flag':true,'moment':'1970-01-01T00:00:00Z','text':'2024-03-09'}");
    }

    @Test
    void aTypeThatIsOnlyReadFromTextKeepsItsObjectForm() throws Exception {
        Visit visit = new Visit(new Customer("Jo", DAY));
        assertRoundTrip(visit, "{'customer':{'name':'Jo','since':'09.03.2024'}}");
        assertThat(read(json("{'customer':'Jo'}"), Visit.class)).isEqualTo(visit);
    }

    @Test
    void anObjectDoesNotGetAroundAFormatter() {
        assertThat(refusalOf("{'sku':{'code':'x'},'quantity':1}", Line.class).reason(Locale.ENGLISH))
                .isEqualTo("must be a string");
    }

    @Test
    void aBadKeyIsRefusedWithItsReason() {
        assertThat(refusalOf("{'arrivals':{'x':'09.03.2024'}}", Stock.class).reason(Locale.ENGLISH))
                .isEqualTo("has a key that must look like A-1");
    }

    @Test
    void aFailingConverterIsNoBadInput() {
        Throwable failure = catchThrowable(() -> read(json("{'sku':'down'}"), Line.class));
        assertThat(Causes.first(failure, IllegalStateException.class)).isPresent();
        assertThat(Causes.first(failure, ConversionException.class)).isEmpty();
    }
}
