package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.format.Formatter;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.BodyFaults;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Causes;
import jakarta.json.bind.annotation.JsonbDateFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    public enum Colour {
        RED,
        GREEN
    }

    public record Even(int number) {
        public Even {
            if (number % 2 != 0) {
                throw new IllegalArgumentException("odd");
            }
        }
    }

    public static class Box<T> {
        public T content;
    }

    /** Has a member for each kind of value. */
    public static class Sample {
        public int count;
        public Integer boxed;
        public Long big;
        public Byte small;
        public BigInteger huge;
        public BigDecimal amount;
        public Double real;
        public Boolean flag;
        public Character letter;
        public String text;
        public Colour colour;
        public LocalDate day;
        public LocalDateTime time;
        public Instant moment;
        public Date legacy;
        public TimeZone zone;
        public int[] counts;
        public List<List<Sku>> shelves;
        public Map<Integer, String> names;
        public Map<String, Map<LocalDate, Sku>> offers;
        public Map<UUID, Integer> ids;
        public Box<Integer> box;
        public List<Even> evens;
        public Object any;
        public byte[] bytes;
        public LocalTime clock;
        public ZoneId region;
        public SortedSet<String> sorted;
        public ConcurrentMap<String, String> shared;
        public Map<Date, Integer> visits;

        @JsonbDateFormat("yyyy-MM-dd HH:mm")
        @JsonFormat(pattern = "yyyy-MM-dd HH:mm")
        public Date stamp;

        @JsonbDateFormat("dd/MM/yyyy")
        @JsonFormat(pattern = "dd/MM/yyyy")
        public LocalDate own;
    }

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

    /** Gives the first mistake that a server would report. */
    Refusal faultOf(String singleQuoted, Class<?> type) {
        Exception failure = (Exception) catchThrowable(() -> read(json(singleQuoted), type));
        DefaultConverters enabled = DefaultConverters.of(
                Converters.builder().setting("typebridge.json.enabled", "true").build());
        assertThat(failure).as("the refusal of %s", singleQuoted).isNotNull();
        return BodyFaults.mistakesIn(failure, enabled).orElseThrow();
    }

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

    public record Diary(org.joda.time.LocalDate day, Map<org.joda.time.LocalDate, Integer> visits) {}

    @Test
    void aGlobalPatternAppliesToJodaTime() throws Exception {
        org.joda.time.LocalDate day = new org.joda.time.LocalDate(2024, 3, 9);
        assertRoundTrip(new Diary(day, Map.of(day, 2)), "{'day':'09.03.2024','visits':{'09.03.2024':2}}");
        assertThat(faultOf("{'day':'30.02.2024'}", Diary.class))
                .extracting(Refusal::path, Refusal::code)
                .containsExactly("day", "invalid");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'count':4294967297                  | count         | out-of-range | must be between
            'count':1.5                         | count         | lossy        | must be a whole number
            'count':null                        | count         | required     | must have a value
            'count':''                          | count         | required     | must have a value
            'count':true                        | count         | invalid      | must be a whole number
            'count':[1]                         | count         | invalid      | must be a single value
            'small':200                         | small         | out-of-range | must be between -128 and 127
            'huge':0.5                          | huge          | lossy        | must be a whole number
            'amount':1e999999999                | amount        | limit        | must have an exponent
            'real':1e999                        | real          | out-of-range | must be between
            'flag':'banana'                     | flag          | invalid      | must be true or false
            'flag':2                            | flag          | invalid      | must be true or false
            'letter':'abc'                      | letter        | invalid      | must be a single character
            'letter':65                         | letter        | invalid      | must be a string
            'text':{}                           | text          | invalid      | must be a single value
            'colour':1                          | colour        | invalid      | must be a string
            'colour':'1'                        | colour        | invalid      | must be one of RED, GREEN
            'colour':'red'                      | colour        | invalid      | must be written as RED
            'day':20240309                      | day           | ambiguous    | must be written out in a string
            'moment':20240309                   | moment        | ambiguous    | must be written out in a string
            'legacy':20240309                   | legacy        | ambiguous    | must be written out in a string
            'legacy':'2024-02-30T00:00:00Z'     | legacy        | invalid      | February 2024 has 29 days
            'own':'30/02/2024'                  | own           | invalid      | February 2024 has 29 days
            'time':'2024-03-09T23:00:00Z'       | time          | lossy        | must not have a time zone
            'zone':'banana'                     | zone          | invalid      | must name a known time zone
            'bytes':5                           | bytes         | invalid      | must be a list
            'bytes':[1,200]                     | bytes[1]      | out-of-range | must be between -128 and 127
            'clock':'2024-03-09T10:00:00'       | clock         | lossy        | says more about the date
            'legacy':'2024-03-09T10:00:00.0001Z'| legacy        | lossy        | must not have more than 3 decimal
            'region':'banana'                   | region        | invalid      | must name a known time zone
            'sorted':['a',null]                 | sorted[1]     | required     | must have a value
            'shared':{'a':null}                 | shared[a]     | required     | must have a value
            'visits':{'2024-02-30T00:00:00Z':1} | visits        | invalid      | has a key that
            'stamp':'2024-03-09 25:00'          | stamp         | invalid      | must have an hour from 0 to 23
            'stamp':'2024-03-09 10:00:30'       | stamp         | invalid      | is not a valid value
            'counts':[1,2.5]                    | counts[1]     | lossy        | must be a whole number
            'counts':[1,null]                   | counts[1]     | required     | must have a value
            'shelves':[['A-1','x']]             | shelves[0][1] | invalid      | must look like A-1
            'shelves':['A-1']                   | shelves[0]    | invalid      | must be a list
            'names':{'x':'a'}                   | names         | invalid      | has a key that must be a whole number
            'names':{'1':'a','01':'b'}          | names         | ambiguous    | has two keys that mean the same
            'any':{'a':1,'a':2}                 | any           | ambiguous    | has two keys that mean the same
            'box':{'content':1,'content':2}     | box           | ambiguous    | has two keys that mean the same
            'box':{'content':1.5}               | box.content   | lossy        | must be a whole number
            'box':5                             | box           | invalid      | must be an object
            'evens':[{'number':2},{'number':3}] | evens[1]      | invalid      | is not a valid value
            """)
    void aValueThatALibraryWouldMisreadIsRefused(String member, String path, String code, String reason) {
        Refusal fault = faultOf("{" + member + "}", Sample.class);
        assertThat(List.of(fault.path(), fault.code())).containsExactly(path, code);
        assertThat(fault.reason(Locale.ENGLISH)).startsWith(reason);
    }

    @Test
    void twoSpellingsOfOneKeyAreAmbiguous() {
        Refusal fault = faultOf("{'offers':{'a':{'09.03.2024':'A-1','2024-03-09':'B-2'}}}", Sample.class);
        assertThat(List.of(fault.path(), fault.code())).containsExactly("offers[a]", "ambiguous");
        String id = "123e4567-e89b-12d3-a456-426614174000";
        String twice = "{'ids':{'%s':1,'%s':2}}".formatted(id, id.toUpperCase(Locale.ROOT));
        assertThat(faultOf(twice, Sample.class).code()).isEqualTo("ambiguous");
    }

    @Test
    void oneKeyMayBeInSeveralMaps() throws Exception {
        String text = json("{'offers':{'a':{'09.03.2024':'A-1'},'b':{'09.03.2024':'B-2'}}}");
        assertThat(read(text, Sample.class).offers)
                .isEqualTo(Map.of("a", Map.of(DAY, sku("A-1")), "b", Map.of(DAY, sku("B-2"))));
    }

    @Test
    void aNumberThatFitsIsReadExactly() throws Exception {
        Sample sample = read(
                json("{'count':1.000,'boxed':'12','big':9007199254740993.0,'amount':1.50,'real':-0.0,'counts':[1e2]}"),
                Sample.class);
        assertThat(List.of(sample.count, sample.boxed, sample.big, sample.amount, sample.real, sample.counts[0]))
                .containsExactly(1, 12, 9007199254740993L, new BigDecimal("1.50"), -0.0, 100);
    }

    @Test
    void whatIsNotRespelledIsWrittenAsItWas() throws Exception {
        Sample sample = new Sample();
        sample.day = DAY;
        sample.real = -0.0;
        sample.text = "\"a\\\n\u0001\u00e9";
        Sample again = read(write(sample), Sample.class);
        assertThat(List.of(again.day, again.real, again.text)).containsExactly(DAY, -0.0, sample.text);
    }

    @Test
    void onlyAPrimitiveNeedsAValueAndOnlyWhenItIsSent() throws Exception {
        Sample sample = read(json("{'boxed':null,'big':'','flag':null}"), Sample.class);
        assertThat(Arrays.asList(sample.boxed, sample.big, sample.flag)).containsOnlyNulls();
        assertThat(read(json("{'sku':'A-1'}"), Line.class).quantity()).isZero();
    }

    @Test
    void objectsOfNoDeclaredTypeMayBeNestedDeeply() throws Exception {
        String deep = json("{'any':".repeat(450) + "1" + "}".repeat(450));
        assertThat(read(deep, Sample.class).any).isInstanceOf(Map.class);
    }

    @Test
    void aDocumentThatIsTooDeepIsOverALimit() {
        String deep = "{'any':" + "[".repeat(1_200) + "]".repeat(1_200) + "}";
        assertThat(faultOf(deep, Sample.class).code()).isEqualTo("limit");
    }

    @Test
    void aFailingConverterIsNoBadInput() {
        Throwable failure = catchThrowable(() -> read(json("{'sku':'down'}"), Line.class));
        assertThat(Causes.first(failure, IllegalStateException.class)).isPresent();
        assertThat(Causes.first(failure, ConversionException.class)).isEmpty();
    }
}
