package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchException;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.typebridge.Converters;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.BodyFaults;
import dev.typebridge.internal.message.Refusal;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways by which Jackson reaches a value without asking the reader of its type. */
class JacksonLooseReadsTest {

    public record Code(String text) {}

    public record Tags(List<String> all) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public Tags {}
    }

    public static class Body {
        public Number number;
        public Object any;
        public Map<String, Object> extras;
        public List<Object> things;
        public JsonNode tree;

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
        public Object typed;

        public LocalDate day;
        public LocalTime clock;
        public LocalDateTime time;
        public OffsetTime offset;
        public YearMonth month;
        public MonthDay birthday;
        public Date legacy;
        public int count;
        public boolean flag;
        public Thread.State state;
        public Code code;
        public Tags tags;

        @JsonMerge
        public Map<Integer, String> names = new TreeMap<>(Map.of(1, "old", 2, "kept"));

        @JsonMerge
        public byte[] bytes = {1};

        @JsonSetter(contentNulls = Nulls.SKIP)
        public byte[] skipping;

        @JsonSetter(contentNulls = Nulls.AS_EMPTY)
        public byte[] filling;

        @JsonMerge
        public Object merged = new TreeMap<>(Map.of("a", 1));
    }

    private final Converters converters = Converters.builder()
            .setting("typebridge.json.enabled", "true")
            .add(String.class, Code.class, text -> new Code("read " + text))
            .add(String.class, Tags.class, text -> new Tags(List.of(text.split(",", -1))))
            .build();

    private final ObjectMapper mapper =
            new ObjectMapper().registerModules(new JavaTimeModule(), TypebridgeJackson.module(converters));

    private String read(String member, String value) throws IOException, ReflectiveOperationException {
        Body body = mapper.readValue(("{'" + member + "':" + value + "}").replace('\'', '"'), Body.class);
        Object read = Body.class.getField(member).get(body);
        return read instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(read);
    }

    private String refusal(String member, String value) {
        Exception failure = catchException(() -> read(member, value));
        assertThat(failure).as("the refusal of %s", value).isNotNull();
        Refusal fault =
                BodyFaults.mistakesIn(failure, DefaultConverters.of(converters)).orElseThrow();
        return fault.path() + "/" + fault.code();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            number   | 1e999                    | number/out-of-range
            number   | '-1e999'                 | number/out-of-range
            number   | 1e-999                   | number/out-of-range
            any      | 1e999                    | any/out-of-range
            any      | {'a':[1,{'b':1e999}]}    | any/out-of-range
            any      | [1e-999]                 | any/out-of-range
            extras   | {'a':1e999}              | extras[a]/out-of-range
            things   | [1,1e999]                | things[1]/out-of-range
            typed    | 1e999                    | typed/out-of-range
            merged   | {'b':1e999}              | merged/out-of-range
            day      | [2024,2,30]              | day/invalid
            day      | [2024,3,9.5]             | day/invalid
            day      | [2024,3,9,10]            | day/invalid
            clock    | [10,15,30.5]             | clock/lossy
            time     | [2024,3,9,10,15,30.5]    | time/lossy
            time     | [2024,3,9,10,15,30,0.5]  | time/lossy
            offset   | [10.5,15,'Z']            | offset/invalid
            month    | [2024,3.5]               | month/invalid
            month    | [2024,13]                | month/invalid
            birthday | [3.5,9]                  | birthday/invalid
            names    | {'3':'a','03':'b'}       | names/ambiguous
            bytes    | [2,200]                  | bytes[1]/out-of-range
            """)
    void whatWouldBeAnotherValueIsRefused(String member, String value, String fault) {
        assertThat(refusal(member, value)).isEqualTo(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            number | 1.5                        | 1.5
            number | -0.0                       | -0.0
            number | 'Infinity'                 | Infinity
            number | 12345678901234567890       | 12345678901234567890
            any    | '1e999'                    | 1e999
            any    | {'a':[0.0,0e5,1.234,null]} | {a=[0.0, 0.0, 1.234, null]}
            typed  | 1.5                        | 1.5
            merged | {'b':2.5}                  | {a=1, b=2.5}
            day    | [2024,3,9]                 | 2024-03-09
            time   | [2024,3,9,10,15,30,5]      | 2024-03-09T10:15:30.000000005
            names  | {'1':'new','3':'added'}    | {1=new, 2=kept, 3=added}
            bytes  | [2,3]                      | [1, 2, 3]
            bytes  | 'Ag=='                     | [1, 2]
            """)
    void theRestIsReadAsJacksonReadsIt(String member, String value, String read) throws Exception {
        assertThat(read(member, value)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count  | [1.5]                    | count/lossy
            count  | [null]                   | count/required
            count  | [1,2]                    | count/invalid
            flag   | [2]                      | flag/invalid
            number | [1e999]                  | number/out-of-range
            state  | [1]                      | state/invalid
            legacy | ['2024-02-30T00:00:00Z'] | legacy/invalid
            legacy | [['2024-02-30']]         | legacy/invalid
            day    | ['2024-03-09T23:00:00Z'] | day/lossy
            clock  | [10,15,30.5]             | clock/lossy
            """)
    void anUnwrappedValueIsCheckedLikeABareOne(String member, String value, String fault) {
        mapper.enable(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS);
        assertThat(refusal(member, value)).isEqualTo(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count | [7]            | 7
            state | ['NEW']        | NEW
            day   | ['2024-03-09'] | 2024-03-09
            day   | [2024,3,9]     | 2024-03-09
            day   | []             | null
            any   | [1.5]          | [1.5]
            code  | ['a']          | Code[text=read a]
            code  | [{'text':'a'}] | Code[text=a]
            tags  | ['a,b']        | Tags[all=[a,b]]
            """)
    void andIsReadLikeOne(String member, String value, String read) throws Exception {
        mapper.enable(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS);
        assertThat(read(member, value)).isEqualTo(read);
    }

    @Test
    void aNullAmongPrimitivesIsRefusedUnlessThePropertySaysWhatToDo() throws Exception {
        assertThat(refusal("bytes", "[2,null]")).isEqualTo("bytes[1]/required");
        assertThat(read("skipping", "[1,null,2]")).isEqualTo("[1, 2]");
        assertThat(read("filling", "[1,null,2]")).isEqualTo("[1, 0, 2]");
    }

    @Test
    void aTreeHoldsWhatJacksonReadsUnlessTheMapperKeepsDecimals() throws Exception {
        assertThat(mapper.readValue("{\"tree\":1e999}", Body.class).tree.doubleValue())
                .isInfinite();
        mapper.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
        Body exact = mapper.readValue("{\"tree\":1e999,\"any\":1e999}", Body.class);
        assertThat(List.of(exact.tree.decimalValue(), exact.any)).containsOnly(new BigDecimal("1e999"));
    }
}
